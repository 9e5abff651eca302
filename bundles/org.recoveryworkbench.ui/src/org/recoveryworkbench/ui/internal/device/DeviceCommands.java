package org.recoveryworkbench.ui.internal.device;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.ui.internal.device.Node.Key;
import org.recoveryworkbench.ui.internal.device.Node.Kind;
import org.recoveryworkbench.ui.internal.parts.Dialogs;
import org.recoveryworkbench.ui.internal.parts.Work;
import org.recoveryworkbench.ui.internal.subject.DeviceSubject;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;
import org.recoveryworkbench.ui.internal.subject.StoredDevice;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** The commands of the Device view. Changes go to the stored device, which is then shown. */
record DeviceCommands(
    DeviceView view, Supplier<Optional<Subject>> subject, Supplier<Optional<Key>> selection) {
  private interface DeviceChange {
    void apply(Device device) throws IOException;
  }

  void register() {
    view.handle(DeviceView.OPEN, () -> isSelected(Kind.FILE), this::open);
    view.handle(
        DeviceView.EXPORT, () -> isSelected(Kind.FILE, Kind.PARTITION, Kind.VOLUME), this::export);
    view.handle(
        DeviceView.IMPORT,
        () -> isChangeable() && isSelected(Kind.VOLUME, Kind.FOLDER, Kind.FILE),
        this::importFile);
    view.handle(DeviceView.TAKE_SNAPSHOT, this::isChangeable, this::takeSnapshot);
    view.handle(
        DeviceView.RESTORE_SNAPSHOT,
        () -> isChangeable() && isSelected(Kind.SNAPSHOT),
        () -> {
          String name = key().path();
          confirm(
              "Restore Snapshot",
              "Return to the snapshot '" + name + "'? What was written since is lost.",
              device -> device.restoreSnapshot(name));
        });
    view.handle(
        DeviceView.DELETE_SNAPSHOT,
        () -> isChangeable() && isSelected(Kind.SNAPSHOT),
        () -> {
          String name = key().path();
          confirm(
              "Delete Snapshot",
              "Delete the snapshot '" + name + "'?",
              device -> device.deleteSnapshot(name));
        });
    view.handle(
        DeviceView.RESET,
        this::isChangeable,
        () ->
            confirm(
                "Reset Device",
                "Return every partition to what device.conf says? Snapshots stay.",
                Device::reset));
  }

  private void open() {
    Subject from = subject.get().orElseThrow();
    Key file = key();
    Work.run(
        "Open " + file.fileName(),
        progress -> Transfers.temporaryCopy(from, file),
        copy -> {
          IFileStore store = EFS.getLocalFileSystem().getStore(copy.toUri());
          // Never the host's own program for the file's type: the file may come from any package.
          view.getSite().getPage().openEditor(new FileStoreEditorInput(store), Ids.EDITOR);
        });
  }

  private void export() {
    Subject from = subject.get().orElseThrow();
    Key row = key();
    Dialogs.fileToSave(
            shell(),
            "Export",
            row.kind() == Kind.FILE ? Transfers.hostName(row.fileName()) : row.area() + ".img")
        .ifPresent(
            target ->
                Work.run(
                    "Export to " + target.getFileName(),
                    progress -> Transfers.export(from, row, target, progress),
                    Work::refresh));
  }

  private void importFile() {
    StoredDevice device = stored();
    Key row = key();
    String folder = row.holdsFiles() ? row.path() : MountTable.parent(row.path());
    Dialogs.fileToOpen(shell(), "Import a File")
        .ifPresent(
            file ->
                Work.change(
                    "Import " + file.getFileName(),
                    device,
                    () -> Transfers.store(file, device, row.area(), folder)));
  }

  private void takeSnapshot() {
    StoredDevice stored = stored();
    InputDialog dialog =
        new InputDialog(
            shell(),
            "Take Snapshot",
            "&Name for the stored state of "
                + LegacyActionTools.escapeMnemonics(stored.name())
                + ":",
            "",
            name -> name.isBlank() ? "" : null);
    if (dialog.open() == Window.OK) {
      String name = dialog.getValue().strip();
      change("Take Snapshot", stored, device -> device.takeSnapshot(name));
    }
  }

  private void confirm(String title, String question, DeviceChange change) {
    StoredDevice stored = stored(); // The view may turn to another while the dialog is open.
    String message = LegacyActionTools.escapeMnemonics(stored.title() + "\n\n" + question);
    if (MessageDialog.openConfirm(shell(), title, message)) {
      change(title, stored, change);
    }
  }

  private static void change(String title, StoredDevice device, DeviceChange change) {
    Work.change(title, device, () -> change.apply(device.open()));
  }

  private boolean isSelected(Kind... kinds) {
    return selection.get().filter(key -> List.of(kinds).contains(key.kind())).isPresent();
  }

  private boolean isChangeable() {
    return subject
        .get()
        .filter(
            shown ->
                shown instanceof StoredDevice
                    || shown instanceof FollowedRun run && run.launched().hasEnded())
        .isPresent();
  }

  private Key key() {
    return selection.get().orElseThrow();
  }

  private StoredDevice stored() {
    return ((DeviceSubject) subject.get().orElseThrow()).stored();
  }

  private Shell shell() {
    return view.getSite().getShell();
  }
}
