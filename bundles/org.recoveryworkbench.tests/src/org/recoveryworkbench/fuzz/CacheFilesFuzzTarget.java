package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.cachefiles.CommandFile;
import org.recoveryworkbench.engine.internal.cachefiles.LastInstall;
import org.recoveryworkbench.engine.internal.recovery.options.Options;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;

/** The command file and last_install. What is read is written back the same. */
public final class CacheFilesFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            "--update_package=CACHE:a.zip\r\n--retry_count\n2\n--wipe_d\n",
            "/cache/a.zip\n0\ntime_total: 3\nerror: 1001\ncause: 105\n")
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  @Override
  public void accept(byte[] input) throws IOException {
    for (Release release : List.of(Release.V7_1, Release.V11)) {
      List<String> arguments = CommandFile.parse(input, release).arguments();
      assertEquals(
          arguments, CommandFile.parse(CommandFile.bytesOf(arguments), release).arguments());
      Options.parse(arguments, release).number(RecoveryOption.RETRY_COUNT);
    }
    LastInstall.parse(input)
        .ifPresent(install -> install.details().forEach(LastInstall.Detail::explanation));
  }
}
