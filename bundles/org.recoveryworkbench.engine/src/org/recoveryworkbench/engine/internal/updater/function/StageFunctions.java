package org.recoveryworkbench.engine.internal.updater.function;

import java.io.IOException;
import java.util.Map;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.Misc;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.ProcessEnded;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterExit;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait;
import org.recoveryworkbench.storage.internal.fs.Errno;

/** The functions with which a multi-stage package keeps its place in the control block. */
public final class StageFunctions {
  private final UpdaterProcess process;

  public StageFunctions(UpdaterProcess process) {
    this.process = process;
  }

  private interface MiscFunction {
    Value call(Invocation call, Misc misc) throws Abort, IOException;
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("get_stage", onMisc((call, misc) -> Value.of(misc.read().get(BcbField.STAGE))));
    table.put("set_stage", onMisc(this::setStage));
    table.put("reboot_now", onMisc(this::rebootNow));
  }

  private Value setStage(Invocation call, Misc misc) throws Abort, IOException {
    write(call, misc, misc.read().with(BcbField.STAGE, call.text(1)));
    return call.value(0);
  }

  private Value rebootNow(Invocation call, Misc misc) throws Abort, IOException {
    write(call, misc, misc.read().with(BcbField.COMMAND, ""));
    throw new ProcessEnded(new UpdaterExit.Rebooted(call.text(1)));
  }

  private void write(Invocation call, Misc misc, Bcb bcb) throws IOException {
    misc.write(bcb);
    process
        .kernel()
        .events()
        .emit(
            new RunEvent.BcbWritten(
                "the script, by %s() on line %d".formatted(call.name(), call.line()), bcb.bytes()));
  }

  private EdifyFunction onMisc(MiscFunction function) {
    return call -> {
      String path = call.texts().get(0);
      try {
        return function.call(call, new Misc(process.storage().open(path), process.release(), 0));
      } catch (InputException e) {
        String why = process.storage().explain(path, e);
        if (!process.has(UpdaterTrait.REWRITTEN) && Diagnosis.errno(e) == Errno.ENOENT) {
          // These updaters use the FILE that they could not open.
          throw process.segmentationFault(call, why);
        }
        return process.fail(
            call,
            "%s(): Failed to read from \"%s\": %s"
                .formatted(call.name(), path, Diagnosis.errorText(e)),
            why);
      }
    };
  }
}
