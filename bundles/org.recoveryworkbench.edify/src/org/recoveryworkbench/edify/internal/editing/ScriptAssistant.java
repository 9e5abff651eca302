package org.recoveryworkbench.edify.internal.editing;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.surroundings.Site;
import org.recoveryworkbench.language.internal.Completion;
import org.recoveryworkbench.language.internal.Hover;
import org.recoveryworkbench.language.internal.Link;
import org.recoveryworkbench.language.internal.Source;

/** Answers an editor's questions about a place in a script. */
public record ScriptAssistant(Site site) {
  public List<Completion> complete(Source source, int offset) {
    return Caret.at(source.text(), offset)
        .flatMap(
            caret ->
                ScriptSyntax.parse(source)
                    .map(script -> Proposals.at(source.text(), caret, site.around(script))))
        .orElse(List.of());
  }

  public Optional<Hover> hover(Source source, int offset) {
    return pointer(source, offset).flatMap(Pointer::hover);
  }

  public Optional<Link> link(Source source, int offset) {
    return pointer(source, offset).flatMap(Pointer::link);
  }

  private Optional<Pointer> pointer(Source source, int offset) {
    return ScriptSyntax.parse(source)
        .flatMap(script -> Pointer.at(script, offset, site.around(script)));
  }
}
