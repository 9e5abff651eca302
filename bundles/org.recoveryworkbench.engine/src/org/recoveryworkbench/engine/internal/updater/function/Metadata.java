package org.recoveryworkbench.engine.internal.updater.function;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.edify.internal.eval.Numbers;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.storage.internal.fs.FileStatus;

/**
 * The attributes that one {@code set_metadata} call sets. Mirrors ParsePermArgs and
 * ApplyParsedPerms in updater/install.cpp, Android 7.1.
 */
final class Metadata {
  private static final String LABEL_KEY = "selabel";
  private static final String LABEL = "security.selinux";

  private static final int CAPABILITIES_REVISION_2_EFFECTIVE = 0x02000001;
  private static final int CAPABILITIES_BYTES = 20;
  private static final Set<String> DECIMAL_KEYS = Set.of("uid", "gid");
  private static final List<String> KEYS =
      List.of("uid", "gid", "mode", "dmode", "fmode", "capabilities", LABEL_KEY);

  private final UpdaterProcess process;
  private final FileTree files;
  private final Map<String, Long> numbers = new HashMap<>();
  private String label = "";

  /** Reads keys and values. What it cannot read is reported and passed over. */
  Metadata(UpdaterProcess process, List<String> pairs) {
    this.process = process;
    this.files = process.files();
    for (int i = 0; i < pairs.size(); i += 2) {
      add(pairs.get(i), pairs.get(i + 1));
    }
  }

  void applyTo(String path, FileStatus status) throws IOException {
    if (!label.isEmpty() && (!status.isLink() || process.has(UpdaterTrait.LABELS_LINKS))) {
      files.setAttribute(path, LABEL, ByteText.encode(label + '\0'));
    }
    if (status.isLink()) {
      return;
    }
    if (numbers.containsKey("uid") || numbers.containsKey("gid")) {
      process
          .storage()
          .changeOwner(
              path, number("uid").orElse(status.uid()), number("gid").orElse(status.gid()));
    }
    OptionalInt ofKind =
        status.isDirectory()
            ? number("dmode")
            : status.isFile() ? number("fmode") : OptionalInt.empty();
    OptionalInt mode = ofKind.isPresent() ? ofKind : number("mode");
    if (mode.isPresent()) {
      files.setMode(path, mode.getAsInt() & Storage.PERMISSION_BITS);
    }
    Long capabilities = numbers.get("capabilities");
    if (capabilities != null && status.isFile()) {
      setCapabilities(path, capabilities);
    }
  }

  private void setCapabilities(String path, long permitted) throws IOException {
    if (permitted == 0) {
      files.removeAttribute(path, Storage.CAPABILITIES);
      return;
    }
    // vfs_cap_data: after the magic, permitted and inheritable bits for each half of 64.
    ByteBuffer data = ByteBuffer.allocate(CAPABILITIES_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    data.putInt(CAPABILITIES_REVISION_2_EFFECTIVE)
        .putInt((int) permitted)
        .putInt(0)
        .putInt((int) (permitted >>> Integer.SIZE));
    files.setAttribute(path, Storage.CAPABILITIES, data.array());
  }

  private OptionalInt number(String key) {
    Long value = numbers.get(key);
    return value == null ? OptionalInt.empty() : OptionalInt.of(value.intValue());
  }

  private void add(String key, String value) {
    if (!KEYS.contains(key)) {
      process.console().log("ParsedPermArgs: unknown key \"%s\", ignoring".formatted(key));
      process
          .diagnosis()
          .warn(
              "'%s' is no attribute, and is passed over.%s"
                  .formatted(key, Spelling.suggestion(key, KEYS)));
      return;
    }
    Numbers.Prefix number = Numbers.prefix(value, DECIMAL_KEYS.contains(key) ? 10 : 0);
    if (key.equals(LABEL_KEY) ? value.isEmpty() : number.end() == 0) {
      String shown = DECIMAL_KEYS.contains(key) ? key.toUpperCase(Locale.ROOT) : key;
      process.console().print("ParsePermArgs: invalid %s \"%s\"".formatted(shown, value));
      process
          .diagnosis()
          .warn("\"%s\" is no value for %s, which is passed over.".formatted(value, key));
    } else if (key.equals(LABEL_KEY)) {
      label = value;
    } else {
      numbers.put(key, number.value());
    }
  }
}
