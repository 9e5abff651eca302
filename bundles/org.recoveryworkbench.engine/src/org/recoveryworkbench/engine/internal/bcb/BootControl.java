package org.recoveryworkbench.engine.internal.bcb;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.recoveryworkbench.core.internal.ByteText;

/**
 * The state of the A/B slots: {@code struct bootloader_control}, with the operations of AOSP's
 * reference boot control HAL. Slots are numbered from 0, which is {@code _a}.
 *
 * @param suffix the slot that the bootloader started last
 */
public record BootControl(String suffix, int recoveryTries, List<Slot> slots) {
  /** Where the block lies in misc. */
  public static final int OFFSET = 2048;

  public static final int SIZE = 32;

  private static final int MAGIC = 0x42414342;
  private static final int VERSION = 1;
  private static final int MAGIC_OFFSET = 4;
  private static final int COUNTS_OFFSET = 9;
  private static final int SLOTS_OFFSET = 12;
  private static final int CRC_OFFSET = 28;
  private static final int MOST_SLOTS = 4;
  private static final int TOP_PRIORITY = 15;
  private static final int TRIES_OF_NEW_SLOT = 6;

  /** One slot. Its priority runs from 0 (never boot it) to 15, its tries from 0 to 7. */
  public record Slot(int priority, int tries, boolean successful, boolean verityCorrupted) {
    public boolean isBootable() {
      return priority > 0 && tries > 0;
    }

    private static Slot decode(int bits) {
      return new Slot(bits & 0xF, bits >> 4 & 0x7, (bits & 0x80) != 0, (bits & 0x100) != 0);
    }

    private short encode() {
      return (short)
          (priority | tries << 4 | (successful ? 0x80 : 0) | (verityCorrupted ? 0x100 : 0));
    }

    private Slot withTries(int left, boolean nowSuccessful) {
      return new Slot(priority, left, nowSuccessful, verityCorrupted);
    }

    @Override
    public String toString() {
      return "priority %d, %d %s left%s%s%s"
          .formatted(
              priority,
              tries,
              tries == 1 ? "try" : "tries",
              successful ? ", successful" : "",
              isBootable() ? "" : ", unbootable",
              verityCorrupted ? ", verity corrupted" : "");
    }
  }

  public BootControl {
    slots = List.copyOf(slots);
  }

  /** Returns what a block with a wrong checksum, such as that of a new device, is reset to. */
  public static BootControl initial() {
    return new BootControl(
        "_a", 0, List.of(new Slot(7, 7, true, false), new Slot(7, 7, false, false)));
  }

  /** Returns empty unless the magic and the checksum are right. */
  public static Optional<BootControl> parse(byte[] bytes) {
    ByteBuffer block = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (!hasMagic(bytes) || block.getInt(CRC_OFFSET) != checksum(bytes)) {
      return Optional.empty();
    }
    int counts = block.get(COUNTS_OFFSET);
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < Math.min(counts & 0x7, MOST_SLOTS); i++) {
      slots.add(Slot.decode(block.getShort(SLOTS_OFFSET + 2 * i)));
    }
    String suffix = ByteText.decode(bytes, 0, MAGIC_OFFSET).split("\0", -1)[0];
    return Optional.of(new BootControl(suffix, counts >> 3 & 0x7, slots));
  }

  public static String suffixOf(int slot) {
    return "_" + (char) ('a' + slot);
  }

  /** Returns the number of the slot with a suffix such as {@code _b}. */
  public static int slotOf(String suffix) {
    return suffix.charAt(suffix.length() - 1) - 'a';
  }

  static boolean hasMagic(byte[] bytes) {
    return bytes.length >= SIZE
        && ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(MAGIC_OFFSET) == MAGIC;
  }

  public byte[] bytes() {
    ByteBuffer block = ByteBuffer.allocate(SIZE).order(ByteOrder.LITTLE_ENDIAN);
    block.put(Arrays.copyOf(ByteText.encode(suffix), MAGIC_OFFSET)).putInt(MAGIC);
    block.put((byte) VERSION).put((byte) (slots.size() | recoveryTries << 3));
    block.position(SLOTS_OFFSET);
    slots.forEach(slot -> block.putShort(slot.encode()));
    return block.putInt(CRC_OFFSET, checksum(block.array())).array();
  }

  /** Returns the slot that boots next: the bootable one of highest priority, the first in a tie. */
  public OptionalInt activeSlot() {
    return IntStream.range(0, slots.size())
        .filter(slot -> slots.get(slot).isBootable())
        .reduce((a, b) -> slots.get(b).priority() > slots.get(a).priority() ? b : a);
  }

  /** Makes a slot the one that boots next, on probation. */
  public BootControl setActive(int slot) {
    BootControl lowered = this;
    for (int i = 0; i < slots.size(); i++) {
      Slot other = slots.get(i);
      if (other.priority() == TOP_PRIORITY) {
        lowered =
            lowered.with(
                i,
                new Slot(
                    TOP_PRIORITY - 1, other.tries(), other.successful(), other.verityCorrupted()));
      }
    }
    Slot old = slots.get(slot);
    boolean corrupted = old.verityCorrupted() && suffix.equals(suffixOf(slot));
    return lowered.with(
        slot, new Slot(TOP_PRIORITY, TRIES_OF_NEW_SLOT, old.successful(), corrupted));
  }

  public BootControl markSuccessful(int slot) {
    return with(slot, slots.get(slot).withTries(1, true));
  }

  public BootControl markUnbootable(int slot) {
    return with(slot, slots.get(slot).withTries(0, false));
  }

  /** Records that the bootloader starts a slot. */
  public BootControl running(int slot) {
    return new BootControl(suffixOf(slot), recoveryTries, slots);
  }

  /** Spends one try of a slot that has not yet proved itself. */
  public BootControl spendTry(int slot) {
    Slot tried = slots.get(slot);
    return tried.successful() ? this : with(slot, tried.withTries(tried.tries() - 1, false));
  }

  private BootControl with(int index, Slot slot) {
    List<Slot> changed = new ArrayList<>(slots);
    changed.set(index, slot);
    return new BootControl(suffix, recoveryTries, changed);
  }

  private static int checksum(byte[] block) {
    CRC32 crc = new CRC32();
    crc.update(block, 0, CRC_OFFSET);
    return (int) crc.getValue();
  }
}
