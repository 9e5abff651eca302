package org.recoveryworkbench.engine.internal.bcb;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.engine.internal.recovery.options.Options;

/** Finds what is odd or wrong in a control block. */
public final class BcbWarnings {
  private final Bcb bcb;
  private final Release release;
  private final List<String> found = new ArrayList<>();

  private BcbWarnings(Bcb bcb, Release release) {
    this.bcb = bcb;
    this.release = release;
  }

  /** Returns each warning as a sentence. */
  public static List<String> of(Bcb bcb, Release release) {
    BcbWarnings warnings = new BcbWarnings(bcb, release);
    for (BcbField field : EnumSet.complementOf(EnumSet.of(BcbField.RESERVED))) {
      warnings.checkText(field);
    }
    warnings.checkCommand();
    warnings.checkRecovery();
    warnings.checkStage();
    return warnings.found;
  }

  private void checkText(BcbField field) {
    if (bcb.lacksTerminator(field)) {
      found.add(
          "The %s field has no closing NUL, so a reader may run on into what follows it."
              .formatted(field));
    }
    if (bcb.get(field).codePoints().anyMatch(BcbWarnings::isGarbage)) {
      found.add("The %s field holds bytes that are not text.".formatted(field));
    }
  }

  private void checkCommand() {
    String text = bcb.get(BcbField.COMMAND);
    Optional<BootCommand> command = bcb.command();
    if (command.isEmpty() && !text.isEmpty()) {
      List<String> known = Stream.of(BootCommand.values()).map(BootCommand::toString).toList();
      found.add(
          "The command '%s' is unknown, so the bootloader ignores it.%s"
              .formatted(text, Spelling.suggestion(text, known)));
    } else if (command.isPresent() && !command.get().in(release)) {
      found.add(
          "The command '%s' belongs to Android %s; a bootloader for %s ignores it."
              .formatted(text, command.get().releases(), release));
    }
  }

  private void checkRecovery() {
    if (bcb.isMalformed()) {
      found.add(
          "The recovery field does not start with the line 'recovery', so recovery logs 'Bad boot message' and ignores it.");
    } else if (!bcb.arguments().isEmpty() && bcb.command().isEmpty()) {
      found.add(
          "The recovery field holds arguments, but no command starts recovery. They take effect whenever it is next started.");
    }
    found.addAll(Options.parse(bcb.arguments(), release).warnings());
  }

  private void checkStage() {
    String stage = bcb.get(BcbField.STAGE);
    if (!stage.isEmpty() && bcb.arguments().isEmpty()) {
      found.add(
          "The stage is '%s' but no job is pending. A multi-stage package would skip its earlier stages."
              .formatted(stage));
    }
  }

  private static boolean isGarbage(int codePoint) {
    return ByteText.isEscapedByte(codePoint)
        || (Character.isISOControl(codePoint) && !Character.isWhitespace(codePoint));
  }
}
