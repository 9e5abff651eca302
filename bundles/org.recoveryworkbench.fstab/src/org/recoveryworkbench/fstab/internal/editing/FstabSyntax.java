package org.recoveryworkbench.fstab.internal.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.recoveryworkbench.fstab.internal.syntax.Field;
import org.recoveryworkbench.fstab.internal.syntax.Flag;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.syntax.RowParser;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.fstab.internal.vocabulary.ValueForm;
import org.recoveryworkbench.language.internal.Kind;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.Symbol;
import org.recoveryworkbench.language.internal.Syntax;
import org.recoveryworkbench.language.internal.Token;
import org.recoveryworkbench.language.internal.Token.Style;

/** Colours, outline, folding and layout of an fstab. */
public final class FstabSyntax implements Syntax {
  /** Rows are parsed to be coloured, and more than this would be felt at each keystroke. */
  private static final int COLOURED_CHARACTERS = 64 << 10;

  /** Returns the rows, or none for a text past the limit, which has an error of its own. */
  static List<Row> rowsOf(String text) {
    return text.length() > VolumeTable.LIMIT_BYTES ? List.of() : RowParser.parse(text);
  }

  @Override
  public List<Token> tokens(String text) {
    Source source = Source.of(text);
    List<Token> tokens = new ArrayList<>();
    for (int line = 1; line <= source.lineCount(); line++) {
      if (isComment(source, line)) {
        tokens.add(new Token(source.line(line), Style.COMMENT));
      }
    }
    for (Row row : rowsOf(text.substring(0, Math.min(text.length(), COLOURED_CHARACTERS)))) {
      row.fields().forEach(field -> addTokens(field, tokens));
      if (!row.comment().isEmpty()) {
        tokens.add(new Token(row.commentSpan(), Style.COMMENT));
      }
    }
    tokens.sort(Comparator.comparingInt(token -> token.span().start()));
    return tokens;
  }

  private static void addTokens(Field field, List<Token> tokens) {
    switch (field.role()) {
      case MOUNT_POINT -> tokens.add(new Token(field.span(), Style.MOUNT_POINT));
      case TYPE -> tokens.add(new Token(field.span(), Style.KEYWORD));
      case DEVICE, SECOND_DEVICE -> tokens.add(new Token(field.span(), Style.PATH));
      default -> {
        for (Flag flag : field.flags()) {
          tokens.add(new Token(flag.nameSpan(), Style.FLAG));
          if (flag.hasValue()) {
            Span value = new Span(flag.nameSpan().end() + 1, flag.span().end());
            boolean number = ValueForm.NUMBER.accepts("=" + flag.value());
            tokens.add(new Token(value, number ? Style.NUMBER : Style.STRING));
          }
        }
      }
    }
  }

  @Override
  public List<Symbol> outline(Source source) {
    return rowsOf(source.text()).stream()
        .filter(row -> row.isVolume() && !row.textOf(Role.MOUNT_POINT).isBlank())
        .map(FstabSyntax::symbol)
        .toList();
  }

  private static Symbol symbol(Row row) {
    Volume volume = Volume.of(row);
    String detail = volume.type() + " on " + volume.partitionName();
    Kind kind = volume.isRaw() ? Kind.DEVICE : Kind.MOUNT_POINT;
    return new Symbol(volume.mountPoint(), detail, kind, row.span(), List.of());
  }

  /** Each run of comment lines folds, and each run of rows. */
  @Override
  public List<Span> folds(Source source) {
    List<Span> folds = new ArrayList<>();
    int first = 1;
    while (first <= source.lineCount()) {
      int last = first;
      while (last < source.lineCount() && belongTogether(source, last, last + 1)) {
        last++;
      }
      if (last > first) {
        folds.add(new Span(source.line(first).start(), source.line(last).end()));
      }
      first = last + 1;
    }
    return folds;
  }

  @Override
  public String format(Source source) {
    return new Columns(rowsOf(source.text())).align(source.text());
  }

  private static boolean belongTogether(Source source, int line, int next) {
    return !source.text(source.line(line)).isBlank()
        && !source.text(source.line(next)).isBlank()
        && isComment(source, line) == isComment(source, next);
  }

  private static boolean isComment(Source source, int line) {
    return source.text(source.line(line)).replaceFirst("^[ \t]+", "").startsWith("#");
  }
}
