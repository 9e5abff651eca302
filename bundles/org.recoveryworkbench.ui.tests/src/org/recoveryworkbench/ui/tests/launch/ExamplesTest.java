package org.recoveryworkbench.ui.tests.launch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.launch.internal.breakpoints.WriteBreakpoint;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.config.LaunchAction;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;
import org.recoveryworkbench.ui.tests.EmptyErrorLog;
import org.recoveryworkbench.ui.tests.Ui;

@ExtendWith(EmptyErrorLog.class)
class ExamplesTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("rwb.root"), "examples");

  @RegisterExtension final Bench bench = new Bench();

  static Stream<String> projects() throws IOException {
    return Folders.names(EXAMPLES).stream()
        .filter(name -> Files.exists(EXAMPLES.resolve(name).resolve(".project")));
  }

  @ParameterizedTest
  @MethodSource("projects")
  void oneRunAsInstallsIt(String name) throws Exception {
    Bench.assertOutcome(RunResult.Outcome.SUCCESS, Bench.runAs(open(name)));
  }

  @Test
  void theFirmwareReachesItsPartitionAndTheConsoleSaysSo() throws Exception {
    LaunchedRun run = Bench.runAs(open("firmware"));

    Bench.consoleShowing(run, "Writing TrustZone...\nWriting the modem...\n");
    Bench.consoleShowing(run, "Success");
    byte[] image =
        Files.readAllBytes(EXAMPLES.resolve("firmware/package/firmware-update/modem.bin"));
    assertArrayEquals(
        image,
        run.run()
            .orElseThrow()
            .inspect(disks -> disks.named("modem").device().stream().readNBytes(image.length)));
  }

  @Test
  void theJavaFunctionsAreKnownToTheBuilderAndCalledByTheScript() throws Exception {
    IProject project = open("java-functions");

    Bench.consoleShowing(Bench.runAs(project), "The modem's version is 2.0.");
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);
    assertEquals(
        List.of(),
        Stream.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
            .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
            .toList());
  }

  @Test
  void theFailureOfASweepRelaunchesSuspendedAtItsWrite() throws Exception {
    Path folder = open("not-restartable").getLocation().toPath();
    ILaunchConfigurationWorkingCopy configuration =
        Configurations.forInstall(folder.resolve("device"), folder.resolve("package"))
            .getWorkingCopy();
    Attributes.ACTION.set(configuration, LaunchAction.SWEEP);
    LaunchedRun sweep = Bench.run(configuration);
    long point = sweep.sweepResult().orElseThrow().failures().get(0).cut().number();

    Bench.clickLink(Bench.consoleShowing(sweep, "No recovery from cut " + point), "cut " + point);

    Ui.waitUntil(
        "it is debugged", () -> LaunchedRuns.all().stream().anyMatch(LaunchedRun::isSuspended));
    Session session =
        new Session(
            LaunchedRuns.all().stream().filter(LaunchedRun::isSuspended).findFirst().orElseThrow());
    assertEquals(List.of("write:9", "package_extract_file:9", "assert:9", "if:4"), session.stack());
    assertEquals(Long.toString(point), session.variables().get("next write > number"));
    session.finish(RunResult.Outcome.SUCCESS);
    Bench.consoleShowing(session.run(), "Kernel 2 is installed already.");
    assertEquals("", Bench.boot(session.run()));
  }

  @Test
  void aWriteBreakpointFindsTheLogicalPartitionOfTheOtherSlot() throws Exception {
    Path folder = open("ab-update").getLocation().toPath();
    WriteBreakpoint.add("system");

    Session session =
        Session.suspended(
            Configurations.forInstall(folder.resolve("device"), folder.resolve("package")));

    assertEquals("system_b", session.variables().get("next write > partition"));
    session.finish(RunResult.Outcome.SUCCESS);
  }

  @Test
  void aBlockUpdateIsSteppedFromWriteToWriteAndWatched() throws Exception {
    Path folder = open("incremental").getLocation().toPath();
    WriteBreakpoint.add("system");
    Session session =
        Session.suspended(
            Configurations.forInstall(folder.resolve("device"), folder.resolve("package")));
    long first = Long.parseLong(session.variables().get("next write > number"));

    assertTrue(session.stack().get(1).startsWith("block_image_update:"), session.stack()::toString);
    assertEquals("\"demo\"", session.watch("getprop(\"ro.product.device\")"));
    assertEquals(
        Long.toString(first + 1), session.stepOver().variables().get("next write > number"));
    session.finish(RunResult.Outcome.SUCCESS);
  }

  /** Copies an example into the workspace. */
  private static IProject open(String name) throws Exception {
    Path from = EXAMPLES.resolve(name);
    Path to = ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve(name);
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path source : tree.toList()) {
        Files.copy(source, to.resolve(from.relativize(source)));
      }
    }
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    project.create(null);
    project.open(null);
    return project;
  }
}
