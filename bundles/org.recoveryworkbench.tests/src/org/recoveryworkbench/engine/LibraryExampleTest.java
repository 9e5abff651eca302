package org.recoveryworkbench.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.testing.Reference;

/** Compiles the JUnit example against the exported classes, and runs its tests. */
class LibraryExampleTest {
  @TempDir Path work;

  @Test
  void theExamplePasses() throws Exception {
    Path examples = Reference.repository().resolve("examples");
    String source = examples.resolve("junit-and-ci/src/test/java/demo/UpdateTest.java").toString();
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", work.toString(), source));
    System.setProperty(
        "ota", Reference.copyOfExample("full-block-ota", work.resolve("ota")).toString());

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {work.toUri().toURL()}, getClass().getClassLoader())) {
      Constructor<?> constructor = loader.loadClass("demo.UpdateTest").getDeclaredConstructor();
      constructor.setAccessible(true);
      for (Method test : constructor.getDeclaringClass().getDeclaredMethods()) {
        if (test.isAnnotationPresent(Test.class)) {
          test.setAccessible(true);
          test.invoke(constructor.newInstance());
        }
      }
    }
  }
}
