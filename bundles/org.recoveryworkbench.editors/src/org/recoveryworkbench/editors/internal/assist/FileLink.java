package org.recoveryworkbench.editors.internal.assist;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.editors.internal.Documents;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.language.internal.Link;

/**
 * Opens a text file at a line, and shows any other target in the Project Explorer. It never hands a
 * package's file to a program of the host.
 */
record FileLink(ITextEditor origin, Link link) implements IHyperlink {
  private static final int SAMPLE_BYTES = 4096;

  @Override
  public IRegion getHyperlinkRegion() {
    return new Region(link.span().start(), link.span().length());
  }

  @Override
  public String getHyperlinkText() {
    return "Open " + link.target().getFileName();
  }

  @Override
  public @Nullable String getTypeLabel() {
    return null;
  }

  @Override
  public void open() {
    try {
      if (isText(link.target())) {
        openInEditor();
      } else {
        reveal();
      }
    } catch (IOException | PartInitException | BadLocationException e) {
      Documents.showStatus(origin, "Cannot open " + link.target() + ": " + e.getMessage());
    }
  }

  private void openInEditor() throws PartInitException, BadLocationException {
    IEditorInput input =
        resource().orElse(root()) instanceof IFile file
            ? new FileEditorInput(file)
            : new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(link.target().toUri()));
    IEditorDescriptor usual =
        PlatformUI.getWorkbench().getEditorRegistry().getDefaultEditor(input.getName());
    String id = usual != null && usual.isInternal() && link.line() > 0 ? usual.getId() : Ids.EDITOR;
    if (origin.getSite().getPage().openEditor(input, id) instanceof ITextEditor editor
        && link.line() > 0) {
      IRegion line =
          editor.getDocumentProvider().getDocument(input).getLineInformation(link.line() - 1);
      editor.selectAndReveal(line.getOffset(), line.getLength());
    }
  }

  private void reveal() throws PartInitException {
    Optional<IResource> resource = resource();
    if (resource.isEmpty()) {
      Documents.showStatus(origin, link.target().toString());
    } else if (origin.getSite().getPage().showView(IPageLayout.ID_PROJECT_EXPLORER)
        instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(resource.get()));
    }
  }

  private Optional<IResource> resource() {
    URI target = link.target().toUri();
    return Stream.<IResource>concat(
            Stream.of(root().findFilesForLocationURI(target)),
            Stream.of(root().findContainersForLocationURI(target)))
        .filter(IResource::exists)
        .findFirst();
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  private static boolean isText(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > SourceFile.LIMIT_BYTES) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return SavedText.decode(in.readNBytes(SAMPLE_BYTES)).text().indexOf(0) < 0;
    }
  }
}
