package org.recoveryworkbench.storage.internal.superimage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.core.internal.Sizes.MIB;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.storage.internal.superimage.Layout.GroupPlan;

/** Layouts, op lists and the devices of logical partitions. */
class SuperPartitionTest {
  private static final String START =
      """
      add_group main 12582912
      add system main
      add vendor main
      resize system 4194304
      resize vendor 1572864
      """;

  private final byte[] bytes = new byte[16 << 20];
  private SuperPartition container;

  @BeforeEach
  void layOut() throws IOException {
    container = SuperPartition.format(new MemoryDevice(bytes), false);
    run(START);
  }

  private void run(String list) throws IOException {
    Layout layout = container.read(0);
    new OpList(layout, "", name -> !name.equals("busy")).apply(list.getBytes(UTF_8));
    container.write(0, layout);
  }

  private LogicalPartition partition(String name) throws IOException {
    return SuperPartition.open(new MemoryDevice(bytes)).read(0).partition(name).orElseThrow();
  }

  @Test
  void partitionsStartOnWholeMebibytes() throws IOException {
    run("add odm main\nresize odm 1");

    assertEquals(List.of(Segment.inSuper(MIB, 4 * MIB)), partition("system").segments());
    assertEquals(List.of(Segment.inSuper(5 * MIB, 3 * MIB / 2)), partition("vendor").segments());
    assertEquals(List.of(Segment.inSuper(7 * MIB, 4096)), partition("odm").segments());
  }

  @Test
  void growthFillsUpTheLastMebibyteAndThenTheLowestGaps() throws IOException {
    run("resize system 0x300000\nresize vendor 4194304");

    assertEquals(
        List.of(
            Segment.inSuper(5 * MIB, 2 * MIB),
            Segment.inSuper(4 * MIB, MIB),
            Segment.inSuper(7 * MIB, MIB)),
        partition("vendor").segments());
  }

  @Test
  void aScatteredPartitionHoldsAFileSystemAndLeavesItsNeighbourAlone() throws IOException {
    byte[] vendor = Images.randomBytes(1, 1572864);
    container.map(partition("vendor")).write(0, vendor);
    run("resize system 8388608");
    BlockDevice system = container.map(partition("system"));
    byte[] content = Images.randomBytes(2, 3 << 20);

    Images.put(Images.format(system, "ext4"), "/big", content);

    assertArrayEquals(content, Images.read(FileSystems.open(system, Images.CLOCK), "/big"));
    assertArrayEquals(vendor, container.map(partition("vendor")).stream().readAllBytes());
    assertThrows(OutOfBoundsException.class, () -> system.write(8 * MIB - 1, new byte[2]));
  }

  @Test
  void removingAllGroupsKeepsWhatIsInTheDefaultGroup() throws IOException {
    run("move vendor default # keep it\r\n\r\n  remove_all_groups\r\nremove absent\r\n");

    assertEquals(List.of(new PartitionGroup("default", 0)), container.read(0).groups());
    assertEquals(List.of(partition("vendor")), container.partitions());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "resize system 12582912 | Group main is too small by 1572864 bytes (1.5 MiB)",
        "resize_group main 5767167 | Group main is too small by 1 bytes",
        "resize_group main 0;resize system 14680064 | super is too small by 1048576 bytes (1 MiB)",
        "add system main | The logical partition system exists already.",
        "add odm other | There is no group other. super has default, main.",
        "resize odm 1 | There is no logical partition odm. super has system, vendor.",
        "resize system 1M | is not a size in bytes",
        "resize_group default 1 | The group default cannot have a limit.",
        "remove_group main | it still contains partitions [system, vendor]",
        "remove busy | Cannot unmap busy",
        "add  odm main | Op add expects 2 args, got 3. Put just one space",
        "remove vendor;resise system 1 | Line 2 of the op list",
        "add_group a_name_of_more_than_thirty_six_bytes_ 0 | a name has 1 to 36 bytes"
      })
  void aListThatFailsSaysWhyAndChangesNothing(String list, String cause) {
    byte[] before = bytes.clone();

    LayoutException refusal =
        assertThrows(LayoutException.class, () -> run(list.replace(';', '\n')));

    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
    assertArrayEquals(before, bytes);
  }

  @Test
  void backupsStandInForDamagedCopies() throws IOException {
    bytes[4096 + 41]++;
    bytes[12288 + 140]++;
    assertEquals(4 * MIB, partition("system").size());

    bytes[12288 + 2 * 65536 + 140]++;
    assertEquals(
        "super cannot be read: the tables of its metadata have a wrong checksum.",
        assertThrows(InputException.class, () -> partition("system")).getMessage());
  }

  @Test
  void anUpdateLaysOutTheOtherSlotInTheSecondHalf() throws IOException {
    container = SuperPartition.format(new MemoryDevice(bytes), true);
    Layout layout = container.read(0);
    layout.replaceSlot("_a", List.of(new GroupPlan("main", 6 * MIB, Map.of("system", 2 * MIB))));
    container.writeAllSlots(layout);

    layout.replaceSlot("_b", List.of(new GroupPlan("main", 6 * MIB, Map.of("system", 3 * MIB))));
    container.write(1, layout);

    assertEquals(1, container.read(0).partitions().size());
    assertEquals(
        List.of(List.of(Segment.inSuper(MIB, 2 * MIB)), List.of(Segment.inSuper(9 * MIB, 3 * MIB))),
        container.partitions().stream().map(LogicalPartition::segments).toList());
    List<GroupPlan> tooLarge = List.of(new GroupPlan("main", 8 * MIB, Map.of()));
    String message =
        assertThrows(LayoutException.class, () -> layout.replaceSlot("_b", tooLarge)).getMessage();
    assertTrue(message.startsWith("super is too small by 1048576 bytes"), message);
  }

  @Test
  void noSequenceOfResizesMakesPartitionsOverlap() throws IOException {
    Random random = new Random(7);
    run("add odm main\nadd product main");
    List<String> names = List.of("system", "vendor", "odm", "product");
    for (int step = 0; step < 200; step++) {
      String name = names.get(random.nextInt(names.size()));
      long size = random.nextInt(512) * 4096L;
      run("resize " + name + " " + size);
      assertEquals(size, partition(name).size());
      long end = MIB;
      List<Segment> all = new ArrayList<>();
      container.partitions().forEach(partition -> all.addAll(partition.segments()));
      all.sort(Comparator.comparingLong(Segment::position));
      for (Segment segment : all) {
        assertTrue(segment.position() >= end);
        end = segment.end();
      }
    }
  }

  /**
   * The hash is that of the first mebibyte of what AOSP's lpmake makes with {@code --metadata-size
   * 65536 --metadata-slots 2 --device super:33554432} and this group and these read-only
   * partitions.
   */
  @Test
  void writesTheMetadataThatLpmakeWrites() throws IOException {
    BlockDevice device = new MemoryDevice(new byte[32 << 20]);
    container = SuperPartition.format(device, false);
    run(START.replace("12582912", "25165824").replace("4194304", "8388608"));
    container.writeAllSlots(container.read(0));

    assertEquals(
        "43d60dcf411f4b3f4f616cab03956facec4946fe99dd1b5b25bb0774f1b776ba",
        Digest.SHA_256.hex(device.slice(0, MIB)));
  }
}
