package org.recoveryworkbench.jdt.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.jdt.core.dom.AST;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.ASTVisitor;
import org.eclipse.jdt.core.dom.CompilationUnit;
import org.eclipse.jdt.core.dom.IMemberValuePairBinding;
import org.eclipse.jdt.core.dom.IMethodBinding;
import org.eclipse.jdt.core.dom.ITypeBinding;
import org.eclipse.jdt.core.dom.Javadoc;
import org.eclipse.jdt.core.dom.MethodDeclaration;
import org.eclipse.jdt.core.dom.SingleVariableDeclaration;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.engine.vendor.VendorContext;
import org.recoveryworkbench.engine.vendor.VendorFunction;
import org.recoveryworkbench.language.internal.Help;

/**
 * Finds the vendor functions of one Java file. It works on a copy of the text: given the file
 * itself, JDT reads it more than once, and fails if it is edited in between.
 */
final class SourceReader extends ASTVisitor {
  private final String source;
  private final Optional<Path> file;
  private final List<AnnotatedMethod> found = new ArrayList<>();

  private SourceReader(String source, Optional<Path> file) {
    this.source = source;
    this.file = file;
  }

  static List<AnnotatedMethod> read(ICompilationUnit unit) throws JavaModelException {
    String source = unit.getSource();
    if (source == null) {
      return List.of();
    }
    ASTParser parser = ASTParser.newParser(AST.getJLSLatest());
    parser.setProject(unit.getJavaProject());
    parser.setUnitName(unit.getPath().toString());
    parser.setSource(source.toCharArray());
    parser.setResolveBindings(true);
    parser.setBindingsRecovery(true);
    parser.setIgnoreMethodBodies(true);
    IPath location = unit.getResource().getLocation();
    SourceReader reader =
        new SourceReader(
            source, location == null ? Optional.empty() : Optional.of(location.toFile().toPath()));
    parser.createAST(null).accept(reader);
    return reader.found;
  }

  @Override
  @NonNullByDefault({})
  public boolean visit(MethodDeclaration method) {
    IMethodBinding binding = method.resolveBinding();
    if (binding != null) {
      String owner = binding.getDeclaringClass().getBinaryName();
      scriptName(binding)
          .ifPresent(name -> found.add(new AnnotatedMethod(owner, declare(name, method, binding))));
    }
    return false;
  }

  private static Optional<String> scriptName(IMethodBinding method) {
    return Arrays.stream(method.getAnnotations())
        .filter(annotation -> is(annotation.getAnnotationType(), VendorFunction.class))
        .flatMap(annotation -> Arrays.stream(annotation.getDeclaredMemberValuePairs()))
        .map(IMemberValuePairBinding::getValue)
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .findFirst();
  }

  private DeclaredFunction declare(String name, MethodDeclaration method, IMethodBinding binding) {
    List<String> parameters = new ArrayList<>();
    for (Object parameter : method.parameters()) {
      parameters.add(((SingleVariableDeclaration) parameter).getName().getIdentifier());
    }
    ITypeBinding[] types = binding.getParameterTypes();
    if (types.length > 0 && is(types[0], VendorContext.class)) {
      parameters.remove(0);
    }
    boolean takesMore = method.isVarargs();
    String signature = name + "(" + String.join(", ", parameters) + (takesMore ? "...)" : ")");
    List<String> paragraphs = new ArrayList<>(comment(method));
    paragraphs.add(
        "Written in Java: %s.%s."
            .formatted(binding.getDeclaringClass().getName(), binding.getName()));
    return new DeclaredFunction(
        name,
        new Help(signature, paragraphs),
        parameters.size() - (takesMore ? 1 : 0),
        takesMore ? Integer.MAX_VALUE : parameters.size(),
        file,
        ((CompilationUnit) method.getRoot()).getLineNumber(method.getName().getStartPosition()));
  }

  /** Returns the paragraphs of the method's Javadoc, up to its first tag. */
  private List<String> comment(MethodDeclaration method) {
    Javadoc javadoc = method.getJavadoc();
    if (javadoc == null) {
      return List.of();
    }
    int start = javadoc.getStartPosition();
    String text =
        source
            .substring(start, start + javadoc.getLength() - "*/".length())
            .lines()
            .map(line -> line.replaceFirst("^/\\*+|^\\s*\\*?", "").strip())
            .takeWhile(line -> !line.startsWith("@"))
            .collect(Collectors.joining(" "))
            .replaceAll("\\{@\\w+ ([^}]*)}", "$1");
    return Arrays.stream(text.split("</?p>"))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private static boolean is(ITypeBinding binding, Class<?> type) {
    return binding.getQualifiedName().equals(type.getName());
  }
}
