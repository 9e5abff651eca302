package org.recoveryworkbench.jdt.internal;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.recoveryworkbench.editors.internal.FunctionContributor;

/** Offers Java projects to launches and to the editor, neither of which knows of JDT. */
@NonNullByDefault({})
public final class ProjectAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    IProject project = (IProject) adaptable;
    if (type == FunctionContributor.class) {
      FunctionContributor contributor = () -> JdtPlugin.declarations().visibleIn(project);
      return type.cast(contributor);
    }
    IJavaProject java = JavaCore.create(project);
    return type.cast(java.exists() ? new CompiledFunctions(java) : null);
  }
}
