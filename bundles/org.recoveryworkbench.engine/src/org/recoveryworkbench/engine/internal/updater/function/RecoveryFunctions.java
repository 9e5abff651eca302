package org.recoveryworkbench.engine.internal.updater.function;

import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.ENDS_LINES;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.REWRITTEN;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.CoreFunctions;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.updater.process.Arguments;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.Console;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;

/** The functions that talk to recovery: screen, progress bar, properties and requests. */
public final class RecoveryFunctions {
  /** The decimal numbers that {@code strtod} reads. */
  private static final Pattern DECIMAL =
      Pattern.compile("\\s*[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");

  private static final int FRACTION_DIGITS = 6;

  private final UpdaterProcess process;
  private final Console console;

  public RecoveryFunctions(UpdaterProcess process) {
    this.process = process;
    this.console = process.console();
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("ui_print", this::print);
    table.put("show_progress", this::showProgress);
    table.put("set_progress", this::setProgress);
    table.put("getprop", call -> Value.of(process.kernel().property(call.text(0))));
    table.put(
        "add_slot_suffix",
        call -> Value.of(call.texts().get(0) + process.kernel().property("ro.boot.slot_suffix")));
    table.put("wipe_cache", this::sendOwnName);
    table.put("enable_reboot", this::sendOwnName);
    table.put("write_firmware_image", this::writeFirmwareImage);
  }

  private Value print(Invocation call) throws Abort, IOException {
    String text = CoreFunctions.join(call.texts()).text() + (process.has(ENDS_LINES) ? "\n" : "");
    console.print(text);
    return Value.of(text);
  }

  private Value showProgress(Invocation call) throws Abort, IOException {
    call.texts();
    console.send("progress " + fraction(call) + " " + Arguments.integer(call, 1));
    return call.value(0);
  }

  private Value setProgress(Invocation call) throws Abort, IOException {
    call.texts();
    console.send("set_progress " + fraction(call));
    return call.value(0);
  }

  private Value sendOwnName(Invocation call) {
    console.send(call.name());
    return Value.TRUE;
  }

  private Value writeFirmwareImage(Invocation call) throws Abort, IOException {
    List<String> arguments = Arguments.filled(call, "file", "partition");
    console.send("firmware %s %s".formatted(arguments.get(1), arguments.get(0)));
    console.log("will write %s firmware from %s".formatted(arguments.get(1), arguments.get(0)));
    return call.value(1);
  }

  private String fraction(Invocation call) throws Abort, IOException {
    String text = call.text(0);
    Matcher number = DECIMAL.matcher(text);
    if (process.has(REWRITTEN) && !number.matches()) {
      throw call.abort(
          Cause.ARGUMENTS, "%s: failed to parse double in %s".formatted(call.name(), text));
    }
    return Console.decimal(
        number.lookingAt() ? Double.parseDouble(number.group()) : 0, FRACTION_DIGITS);
  }
}
