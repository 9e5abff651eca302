package org.recoveryworkbench.jdt.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.core.Flags;
import org.eclipse.jdt.core.IAnnotation;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IMemberValuePair;
import org.eclipse.jdt.core.IMethod;
import org.eclipse.jdt.core.IPackageFragment;
import org.eclipse.jdt.core.IPackageFragmentRoot;
import org.eclipse.jdt.core.ISourceRange;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.jdt.core.Signature;
import org.eclipse.jdt.core.dom.AST;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.IAnnotationBinding;
import org.eclipse.jdt.core.dom.IBinding;
import org.eclipse.jdt.core.dom.IMemberValuePairBinding;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.engine.vendor.VendorContext;
import org.recoveryworkbench.engine.vendor.VendorFunction;
import org.recoveryworkbench.language.internal.Help;

/**
 * A vendor function as JDT's model has it. Reading one runs none of the project's code.
 *
 * @param name what scripts call
 */
record AnnotatedMethod(String name, IMethod method) {
  static List<AnnotatedMethod> in(IJavaProject project) throws JavaModelException {
    List<AnnotatedMethod> found = new ArrayList<>();
    if (project.findType(VendorFunction.class.getName()) == null) {
      return found;
    }
    for (IPackageFragmentRoot root : project.getPackageFragmentRoots()) {
      if (root.getKind() == IPackageFragmentRoot.K_SOURCE) {
        for (IJavaElement fragment : root.getChildren()) {
          for (ICompilationUnit unit : ((IPackageFragment) fragment).getCompilationUnits()) {
            collect(unit, found);
          }
        }
      }
    }
    return found;
  }

  /** Returns what the editor needs to complete, check and open the function. */
  DeclaredFunction declare() throws JavaModelException {
    List<String> parameters = new ArrayList<>(List.of(method.getParameterNames()));
    if (!parameters.isEmpty()
        && isType(Signature.toString(method.getParameterTypes()[0]), VendorContext.class)) {
      parameters.remove(0);
    }
    boolean takesMore = Flags.isVarargs(method.getFlags());
    String signature = name + "(" + String.join(", ", parameters) + (takesMore ? "...)" : ")");
    String source = method.getCompilationUnit().getSource();
    List<String> paragraphs = new ArrayList<>(comment(source));
    paragraphs.add(
        "Written in Java: %s.%s."
            .formatted(method.getDeclaringType().getElementName(), method.getElementName()));
    IPath file = method.getResource().getLocation();
    return new DeclaredFunction(
        name,
        new Help(signature, paragraphs),
        parameters.size() - (takesMore ? 1 : 0),
        takesMore ? Integer.MAX_VALUE : parameters.size(),
        file == null ? Optional.empty() : Optional.of(file.toFile().toPath()),
        (int) source.substring(0, method.getNameRange().getOffset() + 1).lines().count());
  }

  private static void collect(ICompilationUnit unit, List<AnnotatedMethod> found)
      throws JavaModelException {
    for (IType type : unit.getAllTypes()) {
      for (IMethod method : type.getMethods()) {
        for (IAnnotation annotation : method.getAnnotations()) {
          if (isType(annotation.getElementName(), VendorFunction.class)) {
            value(annotation, type).ifPresent(name -> found.add(new AnnotatedMethod(name, method)));
          }
        }
      }
    }
  }

  private static Optional<String> value(IAnnotation annotation, IType owner)
      throws JavaModelException {
    IMemberValuePair[] pairs = annotation.getMemberValuePairs();
    if (pairs.length == 1 && pairs[0].getValueKind() == IMemberValuePair.K_STRING) {
      return Optional.of((String) pairs[0].getValue());
    }
    // The model holds literals only; a constant or a concatenation takes the compiler.
    ASTParser parser = ASTParser.newParser(AST.getJLSLatest());
    parser.setProject(owner.getJavaProject());
    IBinding binding = parser.createBindings(new IJavaElement[] {annotation}, null)[0];
    return Stream.ofNullable(binding)
        .flatMap(
            resolved -> Arrays.stream(((IAnnotationBinding) resolved).getAllMemberValuePairs()))
        .map(IMemberValuePairBinding::getValue)
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .findFirst();
  }

  /** Returns the paragraphs of the method's Javadoc, up to its first tag. */
  private List<String> comment(String source) throws JavaModelException {
    ISourceRange range = method.getJavadocRange();
    if (range == null) {
      return List.of();
    }
    String text =
        source
            .substring(
                range.getOffset() + "/**".length(),
                range.getOffset() + range.getLength() - "*/".length())
            .lines()
            .map(line -> line.replaceFirst("^\\s*\\*?", "").strip())
            .takeWhile(line -> !line.startsWith("@"))
            .collect(Collectors.joining(" "))
            .replaceAll("\\{@\\w+ ([^}]*)}", "$1");
    return Arrays.stream(text.split("</?p>"))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private static boolean isType(String written, Class<?> type) {
    return written.equals(type.getSimpleName()) || written.equals(type.getName());
  }
}
