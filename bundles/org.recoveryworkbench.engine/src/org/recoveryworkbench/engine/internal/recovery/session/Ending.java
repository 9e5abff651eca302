package org.recoveryworkbench.engine.internal.recovery.session;

/**
 * How one start of recovery ended.
 *
 * @param cause what ended it, as the start of a sentence: "Recovery finishes its job"
 */
public record Ending(Next next, String cause) {
  /** What the device does next. */
  public enum Next {
    REBOOT,
    REBOOT_TO_RECOVERY,
    REBOOT_TO_BOOTLOADER,
    POWER_OFF,
    FASTBOOT,
    RESCUE,
    /** Recovery waits for a key that nobody will press. */
    WAIT;

    /** Reads the target of a {@code reboot} command. */
    public static Next ofTarget(String target) {
      return switch (target) {
        case "recovery" -> REBOOT_TO_RECOVERY;
        case "bootloader" -> REBOOT_TO_BOOTLOADER;
        case "fastboot" -> FASTBOOT;
        case "rescue" -> RESCUE;
        default -> REBOOT;
      };
    }
  }

  /** Leaves recovery from wherever it is, without its finish step. */
  public static final class Abrupt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Next next;
    private final String cause;

    public Abrupt(Next next, String cause) {
      super(cause);
      this.next = next;
      this.cause = cause;
    }

    public Ending ending() {
      return new Ending(next, cause);
    }
  }
}
