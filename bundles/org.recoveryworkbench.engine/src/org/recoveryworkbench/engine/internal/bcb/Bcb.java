package org.recoveryworkbench.engine.internal.bcb;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;

/** A bootloader control block. It is immutable, and keeps every byte that it was read from. */
public final class Bcb {
  /** The first line of a {@code recovery} field that holds arguments. */
  static final String PROGRAM = "recovery";

  private static final byte ERASED_FLASH = (byte) 0xFF;

  private final BcbLayout layout;
  private final byte[] bytes;

  private Bcb(BcbLayout layout, byte[] bytes) {
    this.layout = layout;
    this.bytes = bytes;
  }

  public static Bcb blank(BcbLayout layout) {
    return of(layout, new byte[0]);
  }

  /** Takes a block from the start of {@code bytes}; any that are missing count as zeros. */
  public static Bcb of(BcbLayout layout, byte[] bytes) {
    return new Bcb(layout, Arrays.copyOf(bytes, layout.size()));
  }

  /** Returns the text of a {@code recovery} field that passes these arguments. */
  public static String recoveryText(List<String> arguments) {
    StringBuilder text = new StringBuilder(PROGRAM + "\n");
    arguments.forEach(argument -> text.append(argument).append('\n'));
    return text.toString();
  }

  public BcbLayout layout() {
    return layout;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns a field's text, which is empty if the layout lacks it or its flash is erased. */
  public String get(BcbField field) {
    Optional<BcbLayout.Place> place = layout.find(field);
    if (place.isEmpty() || bytes[place.get().offset()] == ERASED_FLASH) {
      return "";
    }
    return ByteText.decode(bytes, place.get().offset(), textLength(place.get()));
  }

  public Optional<BootCommand> command() {
    return BootCommand.named(get(BcbField.COMMAND));
  }

  /** Returns what recovery takes from the {@code recovery} field; see get_args in recovery.cpp. */
  public List<String> arguments() {
    List<String> lines = recoveryLines();
    return lines.isEmpty() || isMalformed() ? List.of() : lines.subList(1, lines.size());
  }

  /** Tells whether the {@code recovery} field has text, but not the first line that it needs. */
  public boolean isMalformed() {
    return !get(BcbField.RECOVERY).isEmpty() && recoveryLines().indexOf(PROGRAM) != 0;
  }

  /** Tells whether a field's text fills it and leaves no room for the closing NUL. */
  public boolean lacksTerminator(BcbField field) {
    return !get(field).isEmpty()
        && layout.find(field).filter(place -> textLength(place) == place.length()).isPresent();
  }

  /** Tells whether the layout has the field, and room in it for the text. */
  public boolean fits(BcbField field, String text) {
    return layout.find(field).filter(at -> ByteText.encode(text).length < at.length()).isPresent();
  }

  /** Sets a field for a user, who is told if it does not fit. */
  public Bcb edit(BcbField field, String text) throws InputException {
    Optional<BcbLayout.Place> place = layout.find(field);
    if (place.isEmpty()) {
      throw new InputException(
          "The control block of Android %s has no %s field.".formatted(layout.releases(), field));
    }
    if (!fits(field, text)) {
      throw new InputException(
          "The %s field holds at most %d bytes and a closing NUL; this text has %d."
              .formatted(field, place.get().length() - 1, ByteText.encode(text).length));
    }
    return with(field, text);
  }

  /** Sets a field as {@code strlcpy} does: what does not fit is silently cut off. */
  public Bcb with(BcbField field, String text) {
    byte[] changed = bytes();
    byte[] encoded = ByteText.encode(text);
    layout
        .find(field)
        .ifPresent(
            at -> {
              Arrays.fill(changed, at.offset(), at.offset() + at.length(), (byte) 0);
              int kept = Math.min(encoded.length, at.length() - 1);
              System.arraycopy(encoded, 0, changed, at.offset(), kept);
            });
    return new Bcb(layout, changed);
  }

  public Bcb with(BootCommand command) {
    return with(BcbField.COMMAND, command.toString());
  }

  /** Asks for recovery with these arguments. Status and stage stay. */
  public Bcb requesting(List<String> arguments) {
    return with(BootCommand.BOOT_RECOVERY).with(BcbField.RECOVERY, recoveryText(arguments));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bcb bcb && layout == bcb.layout && Arrays.equals(bytes, bcb.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  private List<String> recoveryLines() {
    String text = get(BcbField.RECOVERY);
    // Recovery forces the field's last byte to NUL.
    String read =
        lacksTerminator(BcbField.RECOVERY)
            ? with(BcbField.RECOVERY, text).get(BcbField.RECOVERY)
            : text;
    return Stream.of(read.split("\n")).filter(line -> !line.isEmpty()).toList();
  }

  private int textLength(BcbLayout.Place place) {
    int length = 0;
    while (length < place.length() && bytes[place.offset() + length] != 0) {
      length++;
    }
    return length;
  }
}
