package org.recoveryworkbench.engine.internal.updater.block;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.updater.process.Arguments;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.block.FecRepair;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.block.TransferList;

/**
 * The functions on the blocks of a partition. They do not abort over a bad argument: they record a
 * message and return "", and the script goes on to an abort of its own.
 */
public final class BlockFunctions {
  private final UpdaterProcess process;

  public BlockFunctions(UpdaterProcess process) {
    this.process = process;
  }

  private interface ImageFunction {
    Value call(Invocation call, Image image) throws Abort, IOException;
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("block_image_update", onImage((call, image) -> transfer(call, image, true)));
    table.put("block_image_verify", onImage((call, image) -> transfer(call, image, false)));
    table.put("range_sha1", onImage(this::hashRanges));
    table.put("check_first_block", onImage(this::checkFirstBlock));
    table.put("block_image_recover", onImage(this::recover));
  }

  /** Opens the first argument for a function. */
  private EdifyFunction onImage(ImageFunction function) {
    return call -> {
      if (!(call.values().get(0) instanceof Value.Text path)) {
        return wrongType(call, "blockdev_filename", "string");
      }
      Image image;
      try {
        image = Image.open(process, path.text());
      } catch (InputException e) {
        return process.failWithCause(
            call,
            Cause.OPEN,
            "open \"%s\" failed: %s".formatted(path.text(), Diagnosis.errorText(e)),
            process.storage().explain(path.text(), e));
      }
      return function.call(call, image);
    };
  }

  private Value transfer(Invocation call, Image image, boolean writes) throws Abort, IOException {
    process.console().log(writes ? "performing update" : "performing verification");
    if (!(call.value(1) instanceof Value.Blob blob)) {
      return wrongType(call, "transfer_list", "blob");
    }
    if (!(call.value(2) instanceof Value.Text newData
        && call.value(3) instanceof Value.Text patchData)) {
      return wrongType(
          call, call.value(2) instanceof Value.Text ? "patch_data_fn" : "new_data_fn", "string");
    }
    try (TransferData data =
        new TransferData(
            process,
            process.zip().require(newData.text()),
            process.zip().require(patchData.text()))) {
      if (new UpdatedMarker(process, image.key()).skipsStep()) {
        process
            .console()
            .log("Skipping already updated partition %s based on marker".formatted(image.path()));
        return Value.TRUE;
      }
      TransferList list =
          TransferList.parse(blob.origin(), Arguments.read(blob, TransferList.MAX_BYTES));
      Optional<String> objection = list.objection(process.release());
      if (objection.isPresent()) {
        return process.fail(
            call,
            "unexpected transfer list version [%d]".formatted(list.version()),
            objection.get());
      }
      return new BlockUpdate(process, call, new Transfer(image, blob.origin(), list, data, writes))
          .run();
    }
  }

  private Value hashRanges(Invocation call, Image image) throws Abort, IOException {
    if (!(call.value(1) instanceof Value.Text text)) {
      return wrongType(call, "ranges", "string");
    }
    RangeSet ranges;
    try {
      ranges = RangeSet.parse(text.text());
    } catch (InputException e) {
      throw process.crash(call, Failures.describe(e));
    }
    try {
      return Value.of(Digest.SHA_1.hex(image.read(ranges)));
    } catch (InputException e) {
      return process.failWithCause(
          call,
          Cause.READ,
          "failed to read %s: %s".formatted(image.path(), Diagnosis.errorText(e)),
          Failures.describe(e));
    }
  }

  private Value checkFirstBlock(Invocation call, Image image) throws IOException {
    if (image.mountCount() > 0) {
      process.console().print("Device was remounted R/W %d times".formatted(image.mountCount()));
      process.console().print("Last remount happened on " + image.mountTime());
    }
    return Value.TRUE;
  }

  private Value recover(Invocation call, Image image) throws Abort, IOException {
    String text = call.text(1);
    RangeSet ranges;
    try {
      ranges = RangeSet.parse(text);
    } catch (InputException e) {
      return process.failWithCause(
          call, Cause.ARGUMENTS, "failed to parse ranges: " + text, Failures.describe(e));
    }
    process.console().log(image.path() + " image corrupted, attempting to recover...");
    Optional<FecRepair> correction = FecRepair.find(image.device());
    if (correction.isEmpty()) {
      return process.failWithCause(
          call,
          Cause.ERROR_CORRECTION,
          "unable to use metadata to correct errors",
          image.name() + " has no error-correction data.");
    }
    Progress cancellable = (done, total) -> process.kernel().machine().gate().checkRunning();
    if (!correction.get().repair(ranges, cancellable).complete()) {
      return process.failWithCause(
          call,
          Cause.ERROR_CORRECTION,
          "failed to recover " + image.path(),
          image.name() + " has more damage than its error-correction data can mend.");
    }
    process.console().log("..." + image.path() + " image recovered successfully.");
    return Value.TRUE;
  }

  private Value wrongType(Invocation call, String parameter, String type) {
    String message = "%s argument to %s must be %s".formatted(parameter, call.name(), type);
    return process.failWithCause(call, Cause.ARGUMENTS, message, "The " + message);
  }
}
