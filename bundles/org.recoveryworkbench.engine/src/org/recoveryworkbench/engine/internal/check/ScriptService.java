package org.recoveryworkbench.engine.internal.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.edify.internal.editing.ScriptAssistant;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.language.internal.Completion;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Hover;
import org.recoveryworkbench.language.internal.LanguageService;
import org.recoveryworkbench.language.internal.Link;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Syntax;
import org.recoveryworkbench.ota.internal.Packages;
import org.recoveryworkbench.ota.internal.archive.PackageContents;

/**
 * The services for a script of the host. Each request looks at the package and the device afresh.
 */
final class ScriptService implements LanguageService {
  private final Path file;
  private final ProjectSettings overrides;
  private final List<DeclaredFunction> functions;

  /** What is asked of a script's surroundings. */
  private interface Request<T> {
    T answer(ScriptSite site, List<Finding> aboutSurroundings);
  }

  ScriptService(Path file, ProjectSettings overrides, List<DeclaredFunction> functions) {
    this.file = file;
    this.overrides = overrides;
    this.functions = functions;
  }

  @Override
  public Syntax syntax() {
    return FileKind.SCRIPT.syntax();
  }

  @Override
  public List<Finding> validate(Source source) {
    return ask(
        (site, aboutSurroundings) ->
            Stream.concat(aboutSurroundings.stream(), site.validate(source, false).stream())
                .toList());
  }

  @Override
  public List<Completion> complete(Source source, int offset) {
    return assist(assistant -> assistant.complete(source, offset));
  }

  @Override
  public Optional<Hover> hover(Source source, int offset) {
    return assist(assistant -> assistant.hover(source, offset));
  }

  @Override
  public Optional<Link> link(Source source, int offset) {
    return assist(assistant -> assistant.link(source, offset));
  }

  private <T> T assist(Function<ScriptAssistant, T> question) {
    return ask((site, aboutSurroundings) -> question.apply(new ScriptAssistant(site)));
  }

  private <T> T ask(Request<T> request) {
    Project project = Project.around(file, overrides);
    List<Finding> problems = new ArrayList<>(project.problems());
    try (Resources opened = new Resources()) {
      ScriptSite site = opened.add(openSite(project, opened, problems));
      return request.answer(site, project.shown(problems));
    } catch (IOException e) {
      throw new UncheckedIOException("A file that was only read could not be closed.", e);
    }
  }

  private ScriptSite openSite(Project project, Resources opened, List<Finding> problems) {
    Optional<Path> root = PackageLayout.rootAround(file).filter(Files::isDirectory);
    try {
      if (root.isPresent()) {
        PackageContents contents = opened.add(Packages.open(root.get()));
        // A script that is alone in its folders is kept apart from its package, as in a device
        // tree.
        if (contents.entries().size() > 1) {
          PackageLayout.checkBinary(contents).ifPresent(problems::add);
          return ScriptSite.in(contents, root.get(), project, functions);
        }
      }
    } catch (IOException e) {
      problems.add(Findings.unreadable(e));
    }
    return ScriptSite.alone(project, functions);
  }
}
