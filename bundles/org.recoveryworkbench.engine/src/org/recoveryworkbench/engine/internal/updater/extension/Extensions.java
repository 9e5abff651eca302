package org.recoveryworkbench.engine.internal.updater.extension;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;
import org.recoveryworkbench.engine.internal.device.DeviceDescription;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;

/** Answers the functions that an updater has beyond AOSP's. */
public final class Extensions {
  /** LineageOS's firmware checks answer "1" for a match, and scripts compare with that. */
  private static final Pattern FIRMWARE_CHECK = Pattern.compile(".+\\.verify_\\w+");

  /** Its one effect is the pipe command of its name. */
  private static final String MEDIATEK_RESET = "special_factory_reset";

  private final UpdaterProcess process;
  private final JavaCalls javaCalls;
  private final Map<String, JavaFunction> inJava = new HashMap<>();
  private final Map<String, String> declared;

  public Extensions(UpdaterProcess process, VendorLibrary library) {
    this.process = process;
    javaCalls = new JavaCalls(process);
    library.functions().forEach(function -> inJava.put(function.name(), function));
    DeviceDescription description = process.kernel().machine().device().description();
    declared = new HashMap<>(description.functions());
    if (description.variant() == DeviceDescription.Variant.MEDIATEK) {
      declared.putIfAbsent(MEDIATEK_RESET, "t");
    }
  }

  /** Returns the names that the user has given a meaning, in Java or in the device description. */
  public Set<String> names() {
    Set<String> names = new HashSet<>(inJava.keySet());
    names.addAll(declared.keySet());
    return names;
  }

  /** Runs the function's Java method, else gives its declared result, else assumes success. */
  public Value call(Invocation call) throws Abort, IOException {
    JavaFunction function = inJava.get(call.name());
    if (function != null) {
      return javaCalls.call(function, call);
    }
    call.values();
    if (call.name().equals(MEDIATEK_RESET)) {
      process.console().send(MEDIATEK_RESET);
    }
    String result = declared.get(call.name());
    if (result == null) {
      return assumeSuccess(call);
    }
    return result.isEmpty()
        ? process
            .diagnosis()
            .failed(call, DescriptionFile.NAME + " declares an empty result for it.")
        : Value.of(result);
  }

  /** Returns the line of a device description that would make a function succeed. */
  public static String declaration(String name) {
    return DescriptionFile.functionLine(name, successOf(name));
  }

  private Value assumeSuccess(Invocation call) {
    String name = call.name();

    process
        .diagnosis()
        .assume(
            "%s() is the phone maker's own code and was not run. It is taken to succeed and return \"%s\". To declare its result, add to %s: %s"
                .formatted(name, successOf(name), DescriptionFile.NAME, declaration(name)));
    return Value.of(successOf(name));
  }

  private static String successOf(String name) {
    return FIRMWARE_CHECK.matcher(name).matches() ? "1" : "t";
  }
}
