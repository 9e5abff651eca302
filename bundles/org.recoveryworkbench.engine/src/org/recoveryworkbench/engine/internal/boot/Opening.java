package org.recoveryworkbench.engine.internal.boot;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.boot.PowerOn.RebootMode;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.machine.Machine;
import org.recoveryworkbench.engine.internal.recovery.Recovery;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.system.RecoverySystem;

/**
 * How a boot begins.
 *
 * @param commandLine recovery's own arguments, if it is started by hand
 */
record Opening(PowerOn powerOn, List<String> commandLine, Recovery.Wish wish) {
  /** The action cannot even begin. */
  static final class Failed extends Exception {
    private static final long serialVersionUID = 1L;

    Failed(String message) {
      super(message);
    }
  }

  static Opening reboot(RebootMode mode) {
    return new Opening(PowerOn.after(mode), List.of(), Recovery.Wish.NOTHING);
  }

  /**
   * Does what comes before an action's first boot, such as the main system's request.
   *
   * @param properties what the bootloader told the main system that is running
   */
  static Opening of(Action action, Machine machine, Map<String, String> properties)
      throws IOException, Failed {
    PowerOn found = machine.settings().boot().powerOn();
    PowerOn toRecovery =
        found.rebootMode() == RebootMode.NORMAL
            ? new PowerOn(found.keys(), RebootMode.RECOVERY, found.bootReason())
            : found;
    if (action instanceof Action.Boot boot) {
      return new Opening(
          boot.recoveryArguments().isEmpty() ? found : toRecovery,
          boot.recoveryArguments(),
          Recovery.Wish.NOTHING);
    }
    if (action instanceof Action.Menu) {
      return new Opening(toRecovery, List.of(), Recovery.Wish.SHOW_TEXT);
    }
    if (action instanceof Action.Sideload) {
      return sideload(toRecovery, machine.release());
    }
    request(action, machine, properties);
    return new Opening(
        action instanceof Action.CancelRequest ? found : toRecovery,
        List.of(),
        Recovery.Wish.NOTHING);
  }

  private static Opening sideload(PowerOn powerOn, Release release) throws Failed {
    if (!RecoveryTrait.SIDELOAD.in(release)) {
      throw new Failed(
          "Recovery %s has no adb sideload; Android %s has."
              .formatted(release, RecoveryTrait.SIDELOAD.releases()));
    }
    RecoveryOption option = RecoveryOption.SIDELOAD_AUTO_REBOOT;
    return option.in(release)
        ? new Opening(powerOn, List.of(option.toString()), Recovery.Wish.NOTHING)
        : new Opening(powerOn, List.of(), Recovery.Wish.SIDELOAD);
  }

  private static void request(Action action, Machine machine, Map<String, String> properties)
      throws IOException, Failed {
    machine.events().stage("Request");
    try (Kernel kernel = new Kernel(machine, Kernel.Image.MAIN_SYSTEM, properties)) {
      RecoverySystem system = new RecoverySystem(kernel);
      if (action instanceof Action.Install install) {
        system.installPackage(machine.medium().orElseThrow(), install.placement());
      } else if (action instanceof Action.Request request) {
        system.submit(request.recoveryArguments());
      } else if (action instanceof Action.FactoryReset) {
        system.wipeUserData();
      } else {
        system.cancel();
      }
    } catch (InputException e) {
      throw new Failed("The main system cannot make its request: %s.".formatted(e.getMessage()));
    }
  }
}
