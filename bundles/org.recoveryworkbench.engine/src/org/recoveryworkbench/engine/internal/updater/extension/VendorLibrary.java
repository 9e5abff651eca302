package org.recoveryworkbench.engine.internal.updater.extension;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.vendor.VendorFunction;
import org.recoveryworkbench.ota.internal.Packages;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;

/** Vendor functions in Java. They are the user's own code, and never come from a package. */
public final class VendorLibrary implements Closeable {
  public static final VendorLibrary NONE = new VendorLibrary(List.of(), () -> {});

  private static final String CLASS_SUFFIX = ".class";

  private final List<JavaFunction> functions;
  private final Closeable loader;

  private VendorLibrary(List<JavaFunction> functions, Closeable loader) {
    this.functions = functions;
    this.loader = loader;
  }

  /** Takes the annotated methods of classes that are loaded already. It need not be closed. */
  public static VendorLibrary of(List<Class<?>> classes) throws InputException {
    return new VendorLibrary(functionsOf(classes), () -> {});
  }

  /**
   * Loads the annotated methods of jars or class folders, which see each other's classes. Close it
   * after the run.
   */
  public static VendorLibrary load(List<Path> jars) throws IOException {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = jars.get(i).toUri().toURL();
    }
    URLClassLoader loader = new URLClassLoader(urls, VendorFunction.class.getClassLoader());
    try {
      List<Class<?>> classes = new ArrayList<>();
      for (Path jar : jars) {
        classes.addAll(annotatedClasses(jar, loader));
      }
      if (classes.isEmpty() && !jars.isEmpty()) {
        throw new InputException(
            jars.get(0) + " has no method with the @VendorFunction annotation.");
      }
      return new VendorLibrary(functionsOf(classes), loader);
    } catch (IOException | RuntimeException e) {
      loader.close();
      throw e;
    }
  }

  /** Returns the functions, ordered by name. */
  public List<JavaFunction> functions() {
    return functions;
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }

  private static List<JavaFunction> functionsOf(List<Class<?>> classes) throws InputException {
    Map<String, JavaFunction> byName = new TreeMap<>();
    for (Class<?> type : classes) {
      for (Method method : methodsOf(type)) {
        for (VendorFunction annotation : method.getAnnotationsByType(VendorFunction.class)) {
          JavaFunction function = JavaFunction.of(annotation.value(), method);
          JavaFunction earlier = byName.put(function.name(), function);
          if (earlier != null && !earlier.equals(function)) {
            throw new InputException(
                "Both %s and %s are the vendor function '%s'."
                    .formatted(earlier.place(), function.place(), function.name()));
          }
        }
      }
    }
    return List.copyOf(byName.values());
  }

  private static List<Method> methodsOf(Class<?> type) throws InputException {
    try {
      return Stream.of(type.getDeclaredMethods()).filter(method -> !method.isBridge()).toList();
    } catch (LinkageError e) {
      throw new InputException("%s cannot be loaded: %s".formatted(type.getName(), e), e);
    }
  }

  /** Loads only classes that mention the annotation, so that a jar may hold libraries too. */
  private static List<Class<?>> annotatedClasses(Path jar, ClassLoader loader) throws IOException {
    String mention = VendorFunction.class.descriptorString();
    List<Class<?>> classes = new ArrayList<>();
    try (PackageContents entries = Packages.open(jar)) {
      for (PackageEntry entry : entries.entries()) {
        String name = entry.name();
        if (name.endsWith(CLASS_SUFFIX)
            && !name.startsWith("META-INF/")
            && new String(entries.read(entry, (int) (16 * Sizes.MIB)), ISO_8859_1)
                .contains(mention)) {
          classes.add(
              loadClass(
                  jar,
                  name.substring(0, name.length() - CLASS_SUFFIX.length()).replace('/', '.'),
                  loader));
        }
      }
    }
    return classes;
  }

  private static Class<?> loadClass(Path jar, String name, ClassLoader loader)
      throws InputException {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      throw new InputException("%s: %s cannot be loaded: %s".formatted(jar, name, e), e);
    }
  }
}
