package org.recoveryworkbench.edify.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Conditional;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.language.internal.Kind;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.Symbol;

/**
 * Lists a script's steps. A run of calls of one function, which may be thousands long, is one item.
 */
final class Outline {
  private static final int LONGEST_LABEL = 70;
  static final int SHORTEST_RUN = 4;

  private final Script script;

  private Outline(Script script) {
    this.script = script;
  }

  static List<Symbol> of(Script script) {
    return new Outline(script).steps(script.root());
  }

  /**
   * Splits statements into runs of calls of the same function; any other statement is a run of one.
   */
  static List<List<Expression>> runs(List<Expression> statements) {
    List<List<Expression>> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= statements.size(); i++) {
      boolean continues =
          i < statements.size()
              && statements.get(start) instanceof Call first
              && Trees.isCallOf(Trees.name(first), statements.get(i));
      if (!continues) {
        runs.add(statements.subList(start, i));
        start = i;
      }
    }
    return runs;
  }

  static Span span(List<Expression> run) {
    return new Span(run.get(0).getStart(), run.get(run.size() - 1).getEnd());
  }

  private List<Symbol> steps(Expression body) {
    List<Symbol> symbols = new ArrayList<>();
    for (List<Expression> run : runs(Trees.statements(body))) {
      List<Symbol> members = run.stream().map(this::step).flatMap(Optional::stream).toList();
      if (members.size() >= SHORTEST_RUN && run.get(0) instanceof Call call) {
        symbols.add(
            new Symbol(
                label(Trees.name(call)),
                run.size() + " calls",
                members.get(0).kind(),
                span(run),
                members));
      } else {
        symbols.addAll(members);
      }
    }
    return symbols;
  }

  private Optional<Symbol> step(Expression statement) {
    Span span = Trees.span(statement);
    if (statement instanceof Conditional conditional) {
      List<Symbol> children = new ArrayList<>(steps(conditional.getWhenTrue()));
      Expression otherwise = conditional.getWhenFalse();
      if (otherwise != null) {
        children.add(new Symbol("else", "", Kind.KEYWORD, Trees.span(otherwise), steps(otherwise)));
      }
      return Optional.of(
          new Symbol(
              "if", label(source(conditional.getCondition())), Kind.KEYWORD, span, children));
    }
    if (Trees.isCallOf("ui_print", statement)) {
      String text =
          Trees.children(statement).stream()
              .map(part -> Trees.constant(part).orElse("…"))
              .collect(Collectors.joining());
      // Blank lines and rulers tell nothing about where one is.
      return text.codePoints().anyMatch(Character::isLetterOrDigit)
          ? Optional.of(new Symbol(label(text), "", Kind.MESSAGE, span, List.of()))
          : Optional.empty();
    }
    return firstCall(statement)
        .map(
            call ->
                new Symbol(label(Trees.name(call)), subject(call), Kind.FUNCTION, span, List.of()));
  }

  private static Optional<Call> firstCall(Expression node) {
    if (node instanceof Call call) {
      if (Trees.isCallOf("assert", call) && call.getArguments().size() == 1) {
        return firstCall(call.getArguments().get(0)).or(() -> Optional.of(call));
      }
      return Trees.name(call).isBlank() ? Optional.empty() : Optional.of(call);
    }
    List<Expression> children = Trees.children(node);
    return children.isEmpty() ? Optional.empty() : firstCall(children.get(0));
  }

  /** Returns what a call works on: its first path, else its first argument. */
  private String subject(Call call) {
    return label(
        call.getArguments().stream()
            .flatMap(argument -> Trees.constant(argument).stream())
            .filter(value -> value.startsWith("/"))
            .findFirst()
            .or(
                () ->
                    call.getArguments().stream()
                        .findFirst()
                        .map(first -> Trees.constant(first).orElseGet(() -> source(first))))
            .orElse(""));
  }

  private String source(Expression node) {
    return script
        .text()
        .substring(node.getStart(), Math.min(node.getEnd(), node.getStart() + 4 * LONGEST_LABEL));
  }

  private static String label(String text) {
    String line = String.join(" ", text.strip().split("\\s+"));
    return line.length() > LONGEST_LABEL ? line.substring(0, LONGEST_LABEL) + "…" : line;
  }
}
