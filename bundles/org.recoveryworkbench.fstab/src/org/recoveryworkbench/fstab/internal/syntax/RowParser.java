package org.recoveryworkbench.fstab.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.recoveryworkbench.fstab.internal.fstab.Cell;
import org.recoveryworkbench.fstab.internal.fstab.Entry;
import org.recoveryworkbench.fstab.internal.fstab.FsMgrEntry;
import org.recoveryworkbench.fstab.internal.fstab.Fstab;
import org.recoveryworkbench.fstab.internal.fstab.FstabPackage;
import org.recoveryworkbench.fstab.internal.parser.antlr.FstabAntlrTokenFileProvider;
import org.recoveryworkbench.fstab.internal.parser.antlr.FstabParser;
import org.recoveryworkbench.fstab.internal.parser.antlr.internal.InternalFstabLexer;
import org.recoveryworkbench.fstab.internal.services.FstabGrammarAccess;
import org.recoveryworkbench.language.internal.xtext.ParserWiring;

/** Runs the Xtext parser and turns its tree into immutable rows. Any thread may call it. */
public final class RowParser {
  private static final FstabParser PARSER = newParser();

  private RowParser() {}

  /** Returns the rows of any text; none is refused. */
  public static List<Row> parse(String text) {
    Fstab fstab = (Fstab) PARSER.doParse(text).getRootASTElement();
    List<Row> rows = new ArrayList<>();
    int line = 1;
    int lineStart = 0;
    for (Entry entry : fstab.getEntries()) {
      List<Field> fields = fieldsOf(entry);
      while (endOfLine(text, lineStart) < fields.get(0).offset()) {
        int end = endOfLine(text, lineStart);
        lineStart = end + (text.startsWith("\r\n", end) ? 2 : 1);
        line++;
      }
      String source = text.substring(lineStart, endOfLine(text, lineStart));
      Format format = entry instanceof FsMgrEntry ? Format.FS_MGR : Format.OLD;
      rows.add(new Row(line, lineStart, source, format, fields));
    }
    return List.copyOf(rows);
  }

  private static List<Field> fieldsOf(Entry entry) {
    List<Field> fields = new ArrayList<>();
    for (EObject child : entry.eContents()) {
      Cell cell = (Cell) child;
      fields.add(new Field(roleOf(cell), cell.getText(), NodeModelUtils.getNode(cell).getOffset()));
    }
    fields.sort(Comparator.comparingInt(Field::offset));
    return List.copyOf(fields);
  }

  private static Role roleOf(Cell cell) {
    return switch (cell.eContainingFeature().getName()) {
      case "mountPoint" -> Role.MOUNT_POINT;
      case "type" -> Role.TYPE;
      case "device" -> Role.DEVICE;
      case "secondDevices" -> Role.SECOND_DEVICE;
      case "mountFlags" -> Role.MOUNT_FLAGS;
      case "fsMgrFlags" -> Role.FS_MGR_FLAGS;
      case "options" -> Role.OPTIONS;
      case "twrpFlags" -> Role.TWRP_FLAGS;
      default -> Role.SURPLUS;
    };
  }

  private static int endOfLine(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private static FstabParser newParser() {
    FstabParser parser =
        new FstabParser() {
          @Override
          protected NodeModelBuilder createNodeModelBuilder() {
            return new NodeModelBuilder();
          }
        };
    parser.setGrammarAccess(
        new FstabGrammarAccess(
            ParserWiring.grammar(
                "org.recoveryworkbench.fstab.internal.Fstab", () -> FstabPackage.eINSTANCE)));
    ParserWiring.wire(parser, new FstabAntlrTokenFileProvider(), InternalFstabLexer::new);
    return parser;
  }
}
