package org.recoveryworkbench.ui.internal.bcb;

import java.io.IOException;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.Misc;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.parts.Work;
import org.recoveryworkbench.ui.internal.subject.DeviceSubject;
import org.recoveryworkbench.ui.internal.subject.Dump;
import org.recoveryworkbench.ui.internal.subject.StoredDevice;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** A write of the control block that can be undone. */
final class BcbEdit extends AbstractOperation {
  private final Subject target;
  private final Bcb before;
  private final Bcb after;

  private BcbEdit(String label, Subject target, Bcb before, Bcb after) {
    super(label);
    this.target = target;
    this.before = before;
    this.after = after;
  }

  /** Writes a block to a dump or a stored device. Only a write that succeeds enters the history. */
  static void perform(String label, Subject subject, Bcb wanted, IUndoContext context) {
    Subject target = subject instanceof DeviceSubject device ? device.stored() : subject;
    Work.run(
        label,
        progress -> new BcbEdit(label, target, exchange(target, wanted), wanted),
        edit -> {
          edit.addContext(context);
          OperationHistoryFactory.getOperationHistory().add(edit);
          UiPlugin.subjects().show(target);
        });
  }

  @Override
  public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
    return write(after);
  }

  @Override
  public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
    return write(after);
  }

  @Override
  public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
    return write(before);
  }

  private IStatus write(Bcb bcb) {
    Work.change(getLabel(), target, () -> exchange(target, bcb));
    return Status.OK_STATUS;
  }

  /** Stores a block, and returns the one that it replaces. */
  private static Bcb exchange(Subject target, Bcb bcb) throws IOException {
    if (target instanceof Dump dump) {
      try (HostFile file = HostFile.openForWriting(dump.file())) {
        return exchange(BcbModel.open(dump, file), bcb);
      }
    }
    try (Disks disks = ((StoredDevice) target).open().begin(Device.Changes.KEEP)) {
      return exchange(Misc.require(disks), bcb);
    }
  }

  private static Bcb exchange(Misc misc, Bcb bcb) throws IOException {
    Bcb old = misc.read();
    misc.write(bcb);
    return old;
  }
}
