package org.recoveryworkbench.ui.internal.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.IEncodedStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.graphics.Image;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.changes.FileChange;
import org.recoveryworkbench.engine.internal.changes.FileFacts;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.launch.internal.Statuses;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.ui.internal.parts.Icon;
import org.recoveryworkbench.ui.internal.subject.Area;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;

/** A file before and after a run. Where its text does not differ, or it has none, its facts do. */
final class FileComparison extends CompareEditorInput {
  private static final int LARGEST_TEXT = (int) (4 * Sizes.MIB);

  /** One side of the comparison. */
  private record Side(String name, String text)
      implements ITypedElement, IEncodedStreamContentAccessor {
    @Override
    public String getName() {
      return name;
    }

    @Override
    public Image getImage() {
      return Icon.FILE.image();
    }

    @Override
    public String getType() {
      return TEXT_TYPE;
    }

    @Override
    public InputStream getContents() {
      return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    @Override
    public String getCharset() {
      return UTF_8.name();
    }
  }

  private final FollowedRun run;
  private final Change change;

  FileComparison(FollowedRun run, Change change) {
    super(new CompareConfiguration());
    this.run = run;
    this.change = change;
    setTitle(change.name());
    getCompareConfiguration().setLeftLabel("Before the run");
    getCompareConfiguration().setRightLabel(run.launched().hasEnded() ? "After the run" : "Now");
    getCompareConfiguration().setLeftEditable(false);
    getCompareConfiguration().setRightEditable(false);
  }

  @Override
  protected Object prepareInput(IProgressMonitor monitor) throws InvocationTargetException {
    FileChange file = change.file().orElseThrow();
    try {
      return run.inspect(
          after -> {
            try (Disks before = after.before()) {
              return new DiffNode(
                  side(before, file, file.before()), side(after, file, file.after()));
            }
          });
    } catch (IOException e) {
      throw new InvocationTargetException(Statuses.error(e));
    }
  }

  private Side side(Disks disks, FileChange file, Optional<FileFacts> facts) throws IOException {
    if (facts.isEmpty()) {
      return new Side(change.name(), "");
    }
    if (facts.get().kind() != FileStatus.Kind.FILE) {
      return new Side(change.name(), describe(facts.get()));
    }
    ByteSource content =
        Area.named(Area.of(disks), change.partition()).files().content(file.path());
    if ((file.contentChanged() || file.type() != FileChange.Type.CHANGED)
        && content.size() <= LARGEST_TEXT) {
      String text = ByteText.decode(content.readBytes(0, (int) content.size()));
      if (text.indexOf('\0') < 0) {
        return new Side(change.name(), text);
      }
    }
    return new Side(
        change.name(),
        describe(facts.get())
            + "size: %d\nsha1: %s\n".formatted(content.size(), Digest.SHA_1.hex(content)));
  }

  private static String describe(FileFacts facts) {
    return "kind: %s%s\nmode: %s\nowner: %s\nlabel: %s\ncapabilities: %s\n"
        .formatted(
            facts.kindName(),
            facts.linkTarget().map(" to "::concat).orElse(""),
            facts.octalMode(),
            facts.owner(),
            facts.label().orElse("none"),
            facts.hexCapabilities());
  }
}
