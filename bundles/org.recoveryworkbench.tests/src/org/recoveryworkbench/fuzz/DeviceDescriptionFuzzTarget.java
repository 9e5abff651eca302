package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.KeyValueFile;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;
import org.recoveryworkbench.engine.internal.device.DeviceDescription;

/** device.conf: whatever is accepted can be written out and read again. */
public final class DeviceDescriptionFuzzTarget implements FuzzTarget {
  private static final Path FILE = Path.of(DescriptionFile.NAME);

  @Override
  public List<byte[]> seeds() {
    String text =
        """
        format = 1
        release = 7.1
        variant = mediatek
        trust = keys/a.pem, development
        partition.system.node = /dev/block/by-name/system /dev/block/sda1
        partition.system.size = 16M
        partition.system.group = main
        group.main = 1G
        prop.ro.product.device = demo
        function.msm.boot_update = t
        program./sbin/x = 1
        """;
    return List.of(text.getBytes(UTF_8));
  }

  @Override
  public void accept(byte[] input) throws Exception {
    DeviceDescription description = read(SavedText.decode(input));
    assertEquals(
        description,
        read(new SavedText(DescriptionFile.text(description), SavedText.Encoding.PLAIN)));
  }

  private static DeviceDescription read(SavedText text) throws InputException {
    return DescriptionFile.interpret(FILE, KeyValueFile.parse(FILE, text, DescriptionFile.FORMAT));
  }
}
