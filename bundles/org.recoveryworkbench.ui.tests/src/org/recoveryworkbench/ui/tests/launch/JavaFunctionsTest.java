package org.recoveryworkbench.ui.tests.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.launching.JavaRuntime;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.editors.internal.FunctionContributor;
import org.recoveryworkbench.jdt.internal.ApiContainer;
import org.recoveryworkbench.language.internal.Help;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.vendor.FunctionSource;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ui.tests.EmptyErrorLog;
import org.recoveryworkbench.ui.tests.Ui;

@ExtendWith(EmptyErrorLog.class)
class JavaFunctionsTest {
  private static final String SOURCE =
      """
      package acme;

      import org.recoveryworkbench.engine.vendor.*;

      public class Acme {
        static final String MAKER = "acme";

        /** Greets in the name of the {@code phone}. */
        @VendorFunction("acme.greet")
        public static String greet(VendorContext phone, String whom) {
          return "Hello " + whom + " from " + phone.property("ro.product.device");
        }

        @VendorFunction(MAKER + ".any")
        public static void any(String first, String... rest) {}
      }
      """;

  @RegisterExtension final Bench bench = new Bench();

  @BeforeEach
  void makeItAJavaProject() throws Exception {
    bench.write("src/acme/Acme.java", SOURCE);
    bench.script("ui_print(acme.greet(\"you\"));");
    IProject project = bench.project();
    IProjectDescription description = project.getDescription();
    description.setNatureIds(new String[] {JavaCore.NATURE_ID});
    project.setDescription(description, null);
    IClasspathEntry[] classPath = {
      JavaCore.newSourceEntry(project.getFullPath().append("src")),
      JavaRuntime.getDefaultJREContainerEntry(),
      JavaCore.newContainerEntry(ApiContainer.PATH)
    };
    JavaCore.create(project).setRawClasspath(classPath, project.getFullPath().append("bin"), null);
  }

  @Test
  void aLaunchBuildsAndLoadsTheProjectThatItNames() throws Exception {
    Bench.consoleShowing(Bench.run(namingTheProject()), "Hello you from demo");

    bench.write("src/acme/Acme.java", SOURCE.replace("Hello ", "Good day "));

    Bench.consoleShowing(Bench.run(namingTheProject()), "Good day you from demo");
  }

  @Test
  void aProjectThatIsNotNamedIsNotLoaded() throws Exception {
    String console = Bench.run(bench.configuration()).transcript().text();

    assertFalse(console.contains("Hello you"), console);
    assertTrue(console.contains("The vendor functions of 'bench' are not loaded."), console);
  }

  @Test
  void aCompileErrorIsNamedAndNothingRuns() throws Exception {
    bench.write("src/acme/Acme.java", SOURCE.replace("+ whom +", "+ who +"));

    CoreException refusal = assertThrows(CoreException.class, () -> Bench.run(namingTheProject()));

    assertEquals(
        "The vendor functions do not compile. bench/src/acme/Acme.java:11: who cannot be resolved to a variable",
        refusal.getMessage());
  }

  @Test
  void theEditorLearnsEachFunctionFromTheJavaModel() throws Exception {
    FunctionContributor contributor = Adapters.adapt(bench.project(), FunctionContributor.class);

    Ui.waitUntil("the source is read", () -> !contributor.functions().isEmpty());

    Optional<Path> file = Optional.of(bench.path("src/acme/Acme.java"));
    assertEquals(
        List.of(
            new DeclaredFunction(
                "acme.greet",
                Help.of(
                    "acme.greet(whom)",
                    "Greets in the name of the phone.",
                    "Written in Java: Acme.greet."),
                1,
                1,
                file,
                10),
            new DeclaredFunction(
                "acme.any",
                Help.of("acme.any(first, rest...)", "Written in Java: Acme.any."),
                1,
                Integer.MAX_VALUE,
                file,
                15)),
        contributor.functions());
  }

  @Test
  void aProjectIsNotReadHalfWayThroughAChange() throws Exception {
    IJavaProject project = JavaCore.create(bench.project());
    IClasspathEntry[] classPath = project.getRawClasspath();
    FutureTask<Boolean> reading =
        new FutureTask<>(Adapters.adapt(bench.project(), FunctionSource.class)::hasFunctions);
    Thread reader = new Thread(reading);

    JavaCore.run(
        monitor -> {
          project.setRawClasspath(new IClasspathEntry[0], null);
          reader.start();
          while (reader.getState() == Thread.State.RUNNABLE) {
            Thread.yield();
          }
          project.setRawClasspath(classPath, null);
        },
        null);

    Ui.waitUntil("the source is read", reading::isDone);
    assertTrue(reading.get(), "the functions are found");
  }

  @Test
  void theUiThreadDoesNotWaitForABusyWorkspace() throws Exception {
    FunctionContributor contributor = Adapters.adapt(bench.project(), FunctionContributor.class);
    CompletableFuture<Void> answered = new CompletableFuture<Void>().orTimeout(1, TimeUnit.MINUTES);
    Job busy = Job.createSystem("Busy", (ICoreRunnable) monitor -> answered.join());
    busy.setRule(bench.project().getWorkspace().getRoot());
    busy.schedule();
    Ui.waitUntil("the workspace is busy", () -> busy.getState() == Job.RUNNING);

    contributor.functions();

    assertTrue(answered.complete(null), "the answer came while the workspace was busy");
    Ui.waitUntil("the functions follow", () -> contributor.functions().size() == 2);
  }

  @Test
  void aSourceMayChangeWhileItIsRead() throws Exception {
    FunctionContributor contributor = Adapters.adapt(bench.project(), FunctionContributor.class);
    Ui.waitUntil("the source is read", () -> !contributor.functions().isEmpty());
    List<DeclaredFunction> before = contributor.functions();
    FunctionSource source = Adapters.adapt(bench.project(), FunctionSource.class);
    IFile file = bench.project().getFile("src/acme/Acme.java");
    FutureTask<Void> edits =
        new FutureTask<>(
            () -> {
              for (int edit = 199; edit >= 0; edit--) {
                String text = SOURCE.replace("Hello ", "Hello " + "o".repeat(edit % 2 * 500));
                file.setContents(text.getBytes(StandardCharsets.UTF_8), IResource.FORCE, null);
                Thread.sleep(edit % 7);
              }
              return null;
            });

    new Thread(edits).start();
    int misses = 0;
    while (!edits.isDone()) {
      misses += source.hasFunctions() ? 0 : 1;
      Display.getCurrent().readAndDispatch();
    }

    edits.get();
    assertEquals(0, misses, "readings that found no function");
    assertEquals(before, contributor.functions());
  }

  @Test
  void theScriptsMarkersFollowAChangeOfTheMethod() throws Exception {
    IFile script = bench.project().getFile("package/" + EntryNames.UPDATER_SCRIPT);
    ScriptEditors.open(bench.script("acme.greet(\"you\", \"all\");"), 1);
    Ui.waitUntil(
        "the call is marked",
        () -> script.findMaxProblemSeverity(IMarker.PROBLEM, true, 0) == IMarker.SEVERITY_ERROR);

    bench.write("src/acme/Acme.java", SOURCE.replace("String whom", "String whom, String others"));

    Ui.waitUntil(
        "the mark is gone",
        () -> script.findMaxProblemSeverity(IMarker.PROBLEM, true, 0) < IMarker.SEVERITY_WARNING);
  }

  @Test
  void aPlugInsFunctionsLoadWhenTheyAreNamed() throws Exception {
    bench.script("ui_print(plugin.shout(\"quiet\"));");
    ILaunchConfigurationWorkingCopy configuration = bench.configuration();
    assertFalse(Bench.run(configuration).transcript().text().contains("QUIET"));

    Attributes.FUNCTION_EXTENSIONS.set(
        configuration, List.of("org.recoveryworkbench.ui.tests.shouting"));

    Bench.consoleShowing(Bench.run(configuration), "QUIET");
  }

  private ILaunchConfiguration namingTheProject() throws CoreException {
    ILaunchConfigurationWorkingCopy configuration = bench.configuration();
    Attributes.FUNCTION_PROJECTS.set(configuration, List.of(Bench.NAME));
    return configuration;
  }
}
