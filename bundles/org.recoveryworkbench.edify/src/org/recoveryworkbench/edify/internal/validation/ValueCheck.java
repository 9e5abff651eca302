package org.recoveryworkbench.edify.internal.validation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.eval.Numbers;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;

/** Checks the form of arguments that are written out: numbers, modes, hashes and attributes. */
final class ValueCheck implements CallCheck {
  private static final Pattern SHA1 = Pattern.compile("\\p{XDigit}{40}");
  private static final Pattern FRACTION =
      Pattern.compile("\\s*+[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
  private static final Set<String> REFUSE_EMPTY =
      Set.of("mount", "unmount", "is_mounted", "format", "write_raw_image");
  private static final Set<String> ALWAYS_STRICT = Set.of("set_perm", "set_perm_recursive");
  private static final int ALL_MODE_BITS = 07777;

  /** Tools that copy a mode from stat leave the bits of a folder or a file in it. */
  private static final Set<Long> FILE_TYPE_BITS = Set.of(0L, 040000L, 0100000L);

  @Override
  public void check(CheckedCall call) {
    for (Argument argument : call.arguments()) {
      argument.value().ifPresent(value -> check(call, argument, value));
    }
  }

  /** Returns a share of the progress bar, if the text is a number. */
  static OptionalDouble fraction(String text) {
    return FRACTION.matcher(text).matches()
        ? OptionalDouble.of(Double.parseDouble(text))
        : OptionalDouble.empty();
  }

  private static void check(CheckedCall call, Argument argument, String value) {
    boolean mayBeEmpty =
        argument.parameter() == Parameter.OPTIONS || argument.parameter() == Parameter.SIZE;
    if (value.isEmpty() && !mayBeEmpty && REFUSE_EMPTY.contains(call.name())) {
      call.error(
          Check.EMPTY_ARGUMENT,
          argument.node(),
          "The %s of %s may not be empty, so the script aborts here."
              .formatted(argument.parameter(), call.name()));
      return;
    }
    switch (argument.kind()) {
      case INTEGER -> integer(call, argument, value);
      case FRACTION -> {
        if (fraction(value).isEmpty()) {
          badNumber(call, argument, value, "a number such as 0.25");
        }
      }
      case MODE -> mode(call, argument.node(), value, Severity.ERROR);
      case SHA1 -> hash(call, argument, value);
      case PATCH_NAME -> partitionName(call, argument, value);
      case METADATA_KEY -> Attributes.check(call, argument, value);
      default -> {}
    }
  }

  private static void integer(CheckedCall call, Argument argument, String value) {
    boolean wellFormed =
        ALWAYS_STRICT.contains(call.name()) ? isWhole(value, 0) : Numbers.strict(value).isPresent();
    if (!wellFormed) {
      badNumber(call, argument, value, "a whole number");
    }
  }

  private static void badNumber(CheckedCall call, Argument argument, String value, String wanted) {
    String problem = "%s is not %s".formatted(CheckedCall.show(value), wanted);
    if (ALWAYS_STRICT.contains(call.name()) || call.updater().isSurely(Numbers.STRICT)) {
      call.error(Check.BAD_NUMBER, argument.node(), problem + ", so the script aborts here.");
    } else {
      call.warn(
          Check.BAD_NUMBER,
          argument.node(),
          problem + ". Updaters up to 7.1 read what digits they can; later ones abort.");
    }
  }

  /** Checks a mode; {@code malformed} is the severity of one that is no number. */
  static void mode(CheckedCall call, Expression node, String value, Severity malformed) {
    long bits = Numbers.prefix(value, 0).value();
    if (value.matches("[1-7][0-7]{2,3}") && !isUsualInDecimal(bits)) {
      call.warn(
          Check.BAD_MODE,
          node,
          "A phone reads %s as a decimal number, which is mode 0%o. Write 0%s."
              .formatted(value, bits, value),
          Fix.changeTo(Trees.span(node), "0" + value));
    } else if (!isWhole(value, 0)) {
      String outcome =
          malformed == Severity.ERROR
              ? "the script aborts here"
              : "a phone sets a wrong mode or none";
      call.report(
          Check.BAD_MODE,
          malformed,
          node,
          "%s is not a mode, so %s. Write octal digits, as in 0644."
              .formatted(CheckedCall.show(value), outcome),
          List.of());
    } else if (value.matches("[1-9]\\d{2}") && !isGraded(bits)) {
      call.warn(
          Check.BAD_MODE,
          node,
          "A phone reads %s as a decimal number, which is mode 0%o. Write octal digits, as in 0644."
              .formatted(value, bits));
    } else if (!FILE_TYPE_BITS.contains(bits & ~ALL_MODE_BITS)) {
      call.warn(
          Check.BAD_MODE,
          node,
          "A mode is at most 07777; a phone drops the other bits of " + value + ".");
    }
  }

  /** Tools write 0644 as 420, and nobody means mode 0420. */
  private static boolean isUsualInDecimal(long bits) {
    return bits == 0644 || bits == 0640 || bits == 0660 || bits == 0777;
  }

  /** Tells whether the owner may do all that the group may, and the group all that others may. */
  private static boolean isGraded(long bits) {
    return (bits << 3 & ~bits & 0770) == 0;
  }

  static boolean isWhole(String value, int radix) {
    return !value.isEmpty() && Numbers.prefix(value, radix).end() == value.length();
  }

  private static void hash(CheckedCall call, Argument argument, String value) {
    if (SHA1.matcher(value).matches()) {
      return;
    }
    String problem = notSha1(value);
    boolean alternatives =
        call.arguments().stream()
                .filter(other -> other.parameter() == Parameter.SHA1)
                .limit(2)
                .count()
            > 1;
    if (argument.parameter() == Parameter.SHA1 && alternatives) {
      call.warn(Check.BAD_HASH, argument.node(), problem + " A phone passes over it.");
    } else {
      call.fails(Check.BAD_HASH, argument.node(), problem, List.of());
    }
  }

  /**
   * Checks {@code EMMC:DEVICE:SIZE:SHA1[:SIZE:SHA1...]}. Of a target, apply_patch reads only the
   * device.
   */
  private static void partitionName(CheckedCall call, Argument argument, String value) {
    boolean partition = value.startsWith("EMMC:") || value.startsWith("MTD:");
    boolean exact = call.name().startsWith("patch_partition");
    if (!exact && (!partition || argument.parameter() == Parameter.TARGET)) {
      return;
    }
    String[] fields = value.split(":", -1);
    boolean wellFormed =
        partition && fields.length >= 4 && fields.length % 2 == 0 && (!exact || fields.length == 4);
    for (int i = 2; wellFormed && i < fields.length; i += 2) {
      wellFormed = Numbers.strict(fields[i]).orElse(0) > 0 && SHA1.matcher(fields[i + 1]).matches();
    }
    String problem =
        "A partition is named EMMC:DEVICE:SIZE:SHA1, with a size above 0 and 40 hex digits.";
    if (!wellFormed && exact) {
      call.error(Check.BAD_HASH, argument.node(), problem + " The script aborts here.");
    } else if (!wellFormed) {
      call.fails(Check.BAD_HASH, argument.node(), problem, List.of());
    }
  }

  static String notSha1(String value) {
    return "%s is not a SHA-1, which has 40 hex digits%s."
        .formatted(
            CheckedCall.show(value),
            value.length() == 40 ? "" : " (this has " + value.length() + " characters)");
  }

  static boolean isSha1(String value) {
    return SHA1.matcher(value).matches();
  }
}
