package org.recoveryworkbench.jdt.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.IAnnotation;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IMethod;
import org.eclipse.jdt.core.IPackageFragment;
import org.eclipse.jdt.core.IPackageFragmentRoot;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.jdt.core.Signature;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.engine.vendor.VendorFunction;

/**
 * A vendor function as its source has it. Reading one runs none of the project's code.
 *
 * @param owner the binary name of its class
 * @param declaration what the editor needs to complete, check and open it
 */
record AnnotatedMethod(String owner, DeclaredFunction declaration) {
  /** Reads a project under the {@link ModelLock}, which it may have to wait for. */
  static List<AnnotatedMethod> in(IJavaProject project, @Nullable IProgressMonitor monitor)
      throws JavaModelException {
    return ModelLock.holding(monitor, () -> read(project));
  }

  private static List<AnnotatedMethod> read(IJavaProject project) throws JavaModelException {
    List<AnnotatedMethod> found = new ArrayList<>();
    if (project.findType(VendorFunction.class.getName()) == null) {
      return found;
    }
    for (IPackageFragmentRoot root : project.getPackageFragmentRoots()) {
      if (root.getKind() == IPackageFragmentRoot.K_SOURCE) {
        for (IJavaElement fragment : root.getChildren()) {
          for (ICompilationUnit unit : ((IPackageFragment) fragment).getCompilationUnits()) {
            if (isWorthParsing(unit)) {
              found.addAll(SourceReader.read(unit));
            }
          }
        }
      }
    }
    return found;
  }

  /** Asks JDT's model, which is cached and so much quicker than the compiler. */
  private static boolean isWorthParsing(ICompilationUnit unit) throws JavaModelException {
    for (IType type : unit.getAllTypes()) {
      for (IMethod method : type.getMethods()) {
        for (IAnnotation annotation : method.getAnnotations()) {
          String name = Signature.getSimpleName(annotation.getElementName());
          if (name.equals(VendorFunction.class.getSimpleName())) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
