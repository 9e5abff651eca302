package org.recoveryworkbench.engine.internal.check;

import java.util.List;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.validation.Argument;
import org.recoveryworkbench.edify.internal.validation.CallCheck;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.edify.internal.validation.CheckedCall;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.storage.internal.block.BlockDevice;

/** Checks the range sets that a script writes out. */
final class RangeSetCheck implements CallCheck {
  @Override
  public void check(CheckedCall call) {
    call.argument(Parameter.RANGES)
        .ifPresent(argument -> argument.value().ifPresent(text -> check(call, argument, text)));
  }

  private static void check(CheckedCall call, Argument argument, String text) {
    try {
      long end = RangeSet.parse(text).end();
      call.device()
          .flatMap(device -> call.value(Parameter.DEVICE).flatMap(device::volumeAt))
          .filter(volume -> end > volume.size() / BlockDevice.BLOCK_SIZE)
          .ifPresent(
              volume ->
                  call.fails(
                      Check.BAD_RANGE_SET,
                      argument.node(),
                      "These ranges end at block %d, but %s has only %d blocks."
                          .formatted(end, volume.name(), volume.size() / BlockDevice.BLOCK_SIZE),
                      List.of()));
    } catch (InputException malformed) {
      call.error(
          Check.BAD_RANGE_SET,
          argument.node(),
          Findings.sentence(malformed) + " A malformed range set kills the updater.");
    }
  }
}
