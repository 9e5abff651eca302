package org.recoveryworkbench.jdt.internal;

import java.net.URI;
import java.net.URISyntaxException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jdt.core.ClasspathContainerInitializer;
import org.eclipse.jdt.core.IAccessRule;
import org.eclipse.jdt.core.IClasspathAttribute;
import org.eclipse.jdt.core.IClasspathContainer;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.recoveryworkbench.engine.vendor.VendorFunction;

/** The class path entry that gives a Java project the vendor function API, and nothing else. */
public final class ApiContainer extends ClasspathContainerInitializer {
  public static final IPath PATH = IPath.fromPortableString("org.recoveryworkbench.jdt.API");
  static final String DESCRIPTION = "Recovery Workbench Vendor API";

  @Override
  public void initialize(IPath path, IJavaProject project) throws CoreException {
    JavaCore.setClasspathContainer(
        path,
        new IJavaProject[] {project},
        new IClasspathContainer[] {new Container(library())},
        null);
  }

  @Override
  public String getDescription(IPath path, IJavaProject project) {
    return DESCRIPTION;
  }

  private static IClasspathEntry library() throws CoreException {
    IPath api = IPath.fromPortableString(VendorFunction.class.getPackageName().replace('.', '/'));
    IAccessRule[] rules = {
      JavaCore.newAccessRule(api.append("*"), IAccessRule.K_ACCESSIBLE),
      JavaCore.newAccessRule(IPath.fromPortableString("**/*"), IAccessRule.K_NON_ACCESSIBLE)
    };
    return JavaCore.newLibraryEntry(
        classesOf(VendorFunction.class), null, null, rules, new IClasspathAttribute[0], false);
  }

  /** Returns the jar or the folder that a class was loaded from. */
  private static IPath classesOf(Class<?> type) throws CoreException {
    try {
      URI location = URIUtil.toURI(type.getProtectionDomain().getCodeSource().getLocation());
      return IPath.fromFile(URIUtil.toFile(location)).removeTrailingSeparator();
    } catch (URISyntaxException e) {
      throw new CoreException(Status.error("The vendor function API cannot be found.", e));
    }
  }

  private record Container(IClasspathEntry library) implements IClasspathContainer {
    @Override
    public IClasspathEntry[] getClasspathEntries() {
      return new IClasspathEntry[] {library};
    }

    @Override
    public String getDescription() {
      return DESCRIPTION;
    }

    @Override
    public int getKind() {
      return K_APPLICATION;
    }

    @Override
    public IPath getPath() {
      return PATH;
    }
  }
}
