package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.recoveryworkbench.engine.internal.proposal.Proposal;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.testing.TestPackage;

/** Whatever a script says, the proposed fstab is one that the proposed release reads. */
public final class ProposalFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            """
        assert(getprop("ro.product.device") == "a" || demo.check("1") == "1");
        format("ext4", "EMMC", "/dev/block/mmcblk0p9", "1048576", "/system");
        run_program("/sbin/busybox", "mount", "/dev/block/by-name/userdata", "/data");
        package_extract_file("boot.img", "/dev/block/by-name/boot");
        """,
            """
        if !is_substring("b", getprop("ro.hardware")) then abort("no"); endif;
        mount("yaffs2", "MTD", "system", "/system");
        write_raw_image("boot.img", "boot");
        """,
            "mount(\"ext4\", \"EMMC\", map_partition(\"vendor\"), \"/vendor\");")
        .map(script -> script.getBytes(UTF_8))
        .toList();
  }

  @Override
  public void accept(byte[] input) throws IOException {
    Proposal proposal =
        Proposal.of(
            TestPackage.script("")
                .with(EntryNames.UPDATER_SCRIPT, input)
                .with("boot.img", "kernel")
                .unsigned()
                .open());
    proposal.request();
    assertEquals(
        List.of(),
        VolumeTable.read(proposal.fstab().getBytes(UTF_8)).objections(proposal.release()),
        proposal.fstab());
  }
}
