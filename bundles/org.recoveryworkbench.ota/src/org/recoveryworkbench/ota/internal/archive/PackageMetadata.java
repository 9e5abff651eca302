package org.recoveryworkbench.ota.internal.archive;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.core.internal.Sizes;

/** The {@code key=value} lines of {@code META-INF/com/android/metadata}, in their order. */
public record PackageMetadata(Map<String, String> values) {
  private static final int MAX_BYTES = (int) Sizes.MIB;
  private static final Pattern BARE_CR = Pattern.compile("\\r[^\\n]");

  /** Returns empty if the package has no metadata entry. */
  public static Optional<PackageMetadata> of(PackageContents contents) throws IOException {
    Optional<PackageEntry> entry = contents.find(EntryNames.METADATA);
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(parse(SavedText.decode(contents.read(entry.get(), MAX_BYTES)).text()));
  }

  /** Says so if an editor has saved the entry in a way that is read here, but not by a phone. */
  public static Optional<String> misreading(PackageContents contents) throws IOException {
    Optional<PackageEntry> entry = contents.find(EntryNames.METADATA);
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    SavedText saved = SavedText.decode(contents.read(entry.get(), MAX_BYTES));
    if (saved.encoding() == SavedText.Encoding.PLAIN && !BARE_CR.matcher(saved.text()).find()) {
      return Optional.empty();
    }
    return Optional.of(
        EntryNames.METADATA
            + " has a byte order mark or CR line ends, or is UTF-16, so a phone misses some of its keys. Save it as plain text with LF.");
  }

  /** Trims keys and values and keeps a key's first value: ReadMetadataFromPackage, Android 10. */
  public static PackageMetadata parse(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String line : text.lines().toList()) {
      int equals = line.indexOf('=');
      if (equals >= 0) {
        values.putIfAbsent(line.substring(0, equals).strip(), line.substring(equals + 1).strip());
      }
    }
    return new PackageMetadata(Collections.unmodifiableMap(values));
  }

  /** Returns a value; as on a phone, an empty one counts as absent. */
  public Optional<String> get(String key) {
    return Optional.of(values.getOrDefault(key, "")).filter(value -> !value.isEmpty());
  }

  /** Returns the alternatives that a value lists with {@code |}. */
  public List<String> alternatives(String key) {
    return get(key).stream().flatMap(v -> Stream.of(v.split("\\|"))).map(String::strip).toList();
  }

  public boolean isAb() {
    return get("ota-type").equals(Optional.of("AB"));
  }

  /** Tells whether this is the package of {@code --wipe_ab}. */
  public boolean isWipe() {
    return get("ota-type").equals(Optional.of("BRICK"));
  }

  /** Returns the date of the build that the package installs, in seconds, if it is a number. */
  public OptionalLong timestamp() {
    return get("post-timestamp").filter(value -> value.matches("\\d{1,18}")).stream()
        .mapToLong(Long::parseLong)
        .findAny();
  }

  /** Returns the lines that {@link #parse} reads. */
  public String text() {
    StringBuilder text = new StringBuilder();
    values.forEach((key, value) -> text.append(key).append('=').append(value).append('\n'));
    return text.toString();
  }

  /** Returns the release that the package installs, by its API level or else its fingerprint. */
  public Optional<Release> targetRelease() throws InputException {
    Optional<String> level = get("post-sdk-level").filter(value -> value.matches("\\d{1,3}"));
    if (level.isPresent()) {
      return Optional.of(Release.ofSdkLevel(Integer.parseInt(level.get())));
    }
    Matcher fingerprint =
        Pattern.compile("[^:]*:(\\d{1,2}(?:\\.\\d{1,2}){0,2})/")
            .matcher(get("post-build").orElse(""));
    return fingerprint.lookingAt()
        ? Optional.of(Release.choose(fingerprint.group(1)).release())
        : Optional.empty();
  }
}
