package org.recoveryworkbench.engine.internal.updater.extension;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.storage.internal.block.HostStorageException;

/** Calls vendor functions in Java for one run of a script. */
final class JavaCalls {
  /** The longest blob that becomes a {@code byte[]}. */
  private static final int LONGEST_BLOB = 64 << 20;

  private final UpdaterProcess process;
  private final Map<Class<?>, Object> instances = new HashMap<>();

  JavaCalls(UpdaterProcess process) {
    this.process = process;
  }

  Value call(JavaFunction function, Invocation call) throws Abort, IOException {
    if (call.count() < function.fewestArguments() || call.count() > function.mostArguments()) {
      throw call.abort(
          Cause.ARGUMENTS,
          "%s() expects %d%s args, got %d"
              .formatted(
                  call.name(),
                  function.fewestArguments(),
                  function.method().isVarArgs() ? "+" : "",
                  call.count()));
    }
    try {
      Object[] arguments = arguments(function, call);
      @Nullable Object result = function.method().invoke(receiver(function), arguments);
      if (result instanceof Boolean truth) {
        return Value.of(truth.booleanValue());
      }
      return result instanceof String text
          ? Value.of(text)
          : Value.of(function.method().getReturnType() == void.class);
    } catch (InvocationTargetException e) {
      throw abort(function, call, Objects.requireNonNullElse(e.getCause(), e));
    } catch (ReflectiveOperationException | LinkageError | InputException e) {
      throw abort(function, call, e);
    }
  }

  private Object[] arguments(JavaFunction function, Invocation call) throws Abort, IOException {
    List<Object> arguments = new ArrayList<>();
    if (function.takesContext()) {
      arguments.add(new PhoneContext(process));
    }
    call.values();
    for (int i = 0; i < function.fewestArguments(); i++) {
      arguments.add(function.parameters().get(i) == String.class ? call.text(i) : bytes(call, i));
    }
    if (function.method().isVarArgs()) {
      String[] rest = new String[call.count() - function.fewestArguments()];
      for (int i = 0; i < rest.length; i++) {
        rest[i] = call.text(function.fewestArguments() + i);
      }
      arguments.add(rest);
    }
    return arguments.toArray();
  }

  private static byte[] bytes(Invocation call, int index) throws Abort, IOException {
    if (!(call.value(index) instanceof Value.Blob blob)) {
      return ByteText.encode(call.text(index));
    }
    if (blob.size() > LONGEST_BLOB) {
      throw new InputException(
          "%s is past the limit of %s for an argument; read it with openEntry."
              .formatted(blob.origin(), Sizes.describe(LONGEST_BLOB)));
    }
    try (InputStream in = blob.content().open()) {
      return in.readAllBytes();
    }
  }

  private @Nullable Object receiver(JavaFunction function) throws ReflectiveOperationException {
    Class<?> owner = function.method().getDeclaringClass();
    if (!function.isStatic() && !instances.containsKey(owner)) {
      instances.put(owner, Objects.requireNonNull(owner.getConstructor().newInstance()));
    }
    return instances.get(owner);
  }

  private Abort abort(JavaFunction function, Invocation call, Throwable thrown) throws IOException {
    // What ends the whole run is no failure of the function, however the function passed it on.
    process.kernel().machine().gate().checkRunning();
    if (thrown instanceof HostStorageException full) {
      throw full;
    }
    return process.abort(
        call,
        Cause.VENDOR,
        "%s(): %s".formatted(call.name(), Failures.describe(thrown)),
        "%s threw %s".formatted(function.place(), thrown.getClass().getSimpleName()));
  }
}
