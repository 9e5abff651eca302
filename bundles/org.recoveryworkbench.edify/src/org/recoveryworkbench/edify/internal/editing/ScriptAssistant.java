package org.recoveryworkbench.edify.internal.editing;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings;
import org.recoveryworkbench.language.internal.Completion;
import org.recoveryworkbench.language.internal.Hover;
import org.recoveryworkbench.language.internal.Link;
import org.recoveryworkbench.language.internal.Source;

/** Answers an editor's questions about a place in a script. */
public record ScriptAssistant(Surroundings surroundings) {
  public List<Completion> complete(Source source, int offset) {
    return Caret.at(source.text(), offset)
        .map(caret -> Proposals.at(source.text(), caret, surroundings))
        .orElse(List.of());
  }

  public Optional<Hover> hover(Source source, int offset) {
    return pointer(source, offset).flatMap(Pointer::hover);
  }

  public Optional<Link> link(Source source, int offset) {
    return pointer(source, offset).flatMap(Pointer::link);
  }

  private Optional<Pointer> pointer(Source source, int offset) {
    return ScriptSyntax.parse(source).flatMap(script -> Pointer.at(script, offset, surroundings));
  }
}
