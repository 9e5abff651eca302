package org.recoveryworkbench.ui.internal.subject;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.recoveryworkbench.ui.internal.UiPlugin;

/** Lets the user pick what the views show, from the runs, the opened files and all devices. */
public final class ChooseSubjectHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Set<Subject> choices = new LinkedHashSet<>(UiPlugin.subjects().all());
    choices.addAll(Devices.in(ResourcesPlugin.getWorkspace().getRoot()));
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            HandlerUtil.getActiveShell(event),
            LabelProvider.createTextProvider(subject -> ((Subject) subject).title()));
    dialog.setTitle("Show Device or Run");
    dialog.setMessage("&Show in the Recovery views:");
    dialog.setEmptyListMessage(
        "The workspace has no device yet. File > New > Virtual Device makes one.");
    dialog.setHelpAvailable(false);
    dialog.setElements(choices.toArray());
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Subject chosen) {
      UiPlugin.subjects().show(chosen);
    }
    return null;
  }
}
