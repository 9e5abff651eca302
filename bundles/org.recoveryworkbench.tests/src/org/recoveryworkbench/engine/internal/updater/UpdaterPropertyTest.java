package org.recoveryworkbench.engine.internal.updater;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V7_1;
import static org.recoveryworkbench.engine.internal.updater.Phone.MOUNT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.ota.internal.TestImages;
import org.recoveryworkbench.ota.internal.pack.RecipeFile;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

/** What holds for any package, tried on seeded random ones. */
class UpdaterPropertyTest {
  private static final List<String> STATEMENTS =
      List.of(
          "package_extract_dir(d, '%s')",
          "package_extract_file('d/large', '%s')",
          "delete('%s')",
          "delete_recursive('%s')",
          "run_program(mv, '%s', '%s')",
          "run_program(cp, '-a', '%s', '%s')",
          "run_program(ln, '-s', '%s', '%s')",
          "run_program(chown, '-R', '1:2', '%s')",
          "run_program(dd, 'if=%s', 'of=%s', 'seek=99')",
          "set_metadata_recursive('/system', fmode, 0750, capabilities, 3, selabel, '%s')");

  @TempDir Path work;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void anyScriptLeavesASoundFileSystem(int seed) throws Exception {
    Random random = new Random(seed);
    StringBuilder script = new StringBuilder(MOUNT);
    for (int i = 0; i < 150; i++) {
      String statement = STATEMENTS.get(random.nextInt(STATEMENTS.size()));
      script.append(statement.formatted(path(random), path(random))).append(";\n");
    }
    Phone phone = new Phone(work, TestDevice.request(V7_1).size("system", 2 * Sizes.MIB));

    phone
        .with("d/a/b", "small")
        .with("d/large", Images.randomBytes(seed, 200_000))
        .run(script.toString())
        .succeeds();

    Images.assertCleanExt4(
        Files.write(work.resolve("system.img"), phone.device().partition("system")));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void anIncrementalGivesItsTargetWhereverThePowerIsCut(int seed) throws IOException {
    Random random = new Random(seed);
    byte[] source = TestImages.image(random, 64);
    byte[] target = TestImages.edited(random, source);
    Path folder =
        TestPackage.empty()
            .with("old.img", source)
            .with("new.img", target)
            .with(
                RecipeFile.NAME,
                """
                format = 1
                release = 10
                metadata.pre-device = demo
                partition.boot.source = old.img
                partition.boot.image = new.img
                """)
            .writeFolder(work.resolve("package"));
    TestDevice device = TestDevice.create(work, V10);
    device.writePartition("boot", 0, source);
    Action install = new Action.Install(folder, Action.Placement.HOST);
    List<Long> writes = new ArrayList<>();
    device.run(
        install,
        RunSettings.standard().withChanges(Device.Changes.DISCARD),
        event -> {
          if (event instanceof RunEvent.WriteBoundary write && write.line() > 0) {
            writes.add(write.number());
          }
        });
    Faults cut = Faults.NONE.withPowerCutAt(writes.get(random.nextInt(writes.size())));

    RunResult result =
        device.run(install, RunSettings.standard().withFaults(cut.withPowerReturning()));

    assertTrue(result.succeeded(), result::verdict);
    assertArrayEquals(target, Arrays.copyOf(device.partition("boot"), target.length));
  }

  private static String path(Random random) {
    return random
        .ints(1 + random.nextInt(2), 'a', 'd')
        .mapToObj(Character::toString)
        .collect(joining("/", "/system/", ""));
  }
}
