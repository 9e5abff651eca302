package org.recoveryworkbench.editors.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jface.text.IDocument;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.engine.internal.check.Checker;
import org.recoveryworkbench.engine.internal.check.FileKind;
import org.recoveryworkbench.engine.internal.check.ProjectSettings;
import org.recoveryworkbench.language.internal.LanguageService;
import org.recoveryworkbench.language.internal.Source;

/**
 * A script or an fstab as the workbench knows it.
 *
 * @param location empty for text that is no file of the host, such as an entry of a zip
 * @param resource empty outside the workspace
 */
public record SourceFile(FileKind kind, Optional<Path> location, Optional<IFile> resource) {
  /** The larger of the two languages' limits. */
  public static final int LIMIT_BYTES = Script.SIZE_LIMIT;

  /** Returns the file if its name is bound to one of the two content types. */
  public static Optional<SourceFile> of(IFile file) {
    Optional<Path> location = Optional.ofNullable(file.getLocation()).map(IPath::toPath);
    return kindOf(file.getName()).map(kind -> new SourceFile(kind, location, Optional.of(file)));
  }

  /** Returns the file behind the document of one of our editors. */
  public static SourceFile of(IDocument document) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    IPath path = buffer == null ? null : buffer.getLocation();
    if (buffer == null || path == null) {
      FileKind kind = FileKind.of("", document.get()).orElse(FileKind.SCRIPT);
      return new SourceFile(kind, Optional.empty(), Optional.empty());
    }
    Optional<IFile> resource = Optional.ofNullable(FileBuffers.getWorkspaceFileAtLocation(path));
    return resource
        .flatMap(SourceFile::of)
        .orElseGet(
            () ->
                new SourceFile(
                    kindOf(path.lastSegment()).orElse(FileKind.SCRIPT),
                    Optional.of(path.toPath()),
                    Optional.empty()));
  }

  public static Optional<FileKind> kindOf(String fileName) {
    for (IContentType type : Platform.getContentTypeManager().findContentTypesFor(fileName)) {
      if (type.getId().equals(Ids.SCRIPT_CONTENT)) {
        return Optional.of(FileKind.SCRIPT);
      }
      if (type.getId().equals(Ids.FSTAB_CONTENT)) {
        return Optional.of(FileKind.FSTAB);
      }
    }
    return Optional.empty();
  }

  /** Returns a checker that knows the project's own vendor functions. */
  public Checker checker() {
    List<DeclaredFunction> functions =
        resource
            .map(file -> Adapters.adapt(file.getProject(), FunctionContributor.class))
            .map(FunctionContributor::functions)
            .orElse(List.of());
    return new Checker(ProjectSettings.NONE, functions);
  }

  /** Returns the services of the file in its surroundings; none if it has no place on the host. */
  public Optional<LanguageService> service() {
    return location.map(path -> checker().serviceFor(path, kind));
  }

  /** Returns the text of an editor, with the encoding that the file has on disk. */
  public Source source(IDocument document) {
    String text = document.get();
    return location.map(path -> Source.ofEdited(text, path)).orElseGet(() -> Source.of(text));
  }
}
