package org.recoveryworkbench.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.engine.internal.updater.identity.UpdateBinary;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterChoice;

/** An update-binary, which is only ever read. */
public final class UpdateBinaryFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            "\u007fELF\1\0\0\0Android\0\34\0\0\0ui_print\0set_metadata\0acme.a\0burn: x\0",
            "ui_print\0set_perm\0%s() expects 3 args, got %d\0/proc/emmc\0",
            "#!/sbin/sh\n")
        .map(ByteText::encode)
        .toList();
  }

  @Override
  public void accept(byte[] input) throws IOException {
    UpdateBinary binary = UpdateBinary.read(new ByteArrayInputStream(input));
    Script script = Script.parse(ByteText.encode("acme.a(burn())"));

    UpdaterChoice choice =
        UpdaterChoice.detect(binary, script, Optional.empty(), Optional.of(Release.V9))
            .orElseThrow();

    assertTrue(choice.profile().has("abort"));
  }
}
