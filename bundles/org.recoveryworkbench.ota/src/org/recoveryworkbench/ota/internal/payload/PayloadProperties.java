package org.recoveryworkbench.ota.internal.payload;

import java.io.IOException;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.archive.EntryNames;

/** The lines of payload_properties.txt. */
public record PayloadProperties(Map<String, String> values) {
  public static final int MAX_BYTES = 64 * 1024;

  static final String FILE_HASH = "FILE_HASH";
  static final String FILE_SIZE = "FILE_SIZE";
  static final String METADATA_HASH = "METADATA_HASH";
  static final String METADATA_SIZE = "METADATA_SIZE";

  /** Parses as update_engine_sideload does, which trims nothing but line ends. */
  public static PayloadProperties parse(byte[] bytes) throws PayloadException {
    SavedText text = SavedText.decode(bytes);
    if (text.encoding() != SavedText.Encoding.PLAIN || text.text().contains("\r")) {
      throw UpdateError.ERROR.because(
          "%s has a byte order mark or CR line ends, or is UTF-16, so a phone misreads it. Save it as plain text with LF.",
          EntryNames.PAYLOAD_PROPERTIES);
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (String line : text.lines()) {
      int equals = line.indexOf('=');
      if (equals < 0 && !line.isEmpty()) {
        throw UpdateError.ERROR.because(
            "%s: Passed invalid header: %s", EntryNames.PAYLOAD_PROPERTIES, line);
      }
      if (equals >= 0
          && values.put(line.substring(0, equals), line.substring(equals + 1)) != null) {
        throw UpdateError.ERROR.because(
            "%s: Passed repeated key: %s",
            EntryNames.PAYLOAD_PROPERTIES, line.substring(0, equals));
      }
    }
    return new PayloadProperties(Collections.unmodifiableMap(values));
  }

  /** Returns the properties that describe a payload. */
  public static PayloadProperties of(Payload payload) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    values.put(FILE_HASH, base64(Digest.SHA_256.of(payload.source())));
    values.put(FILE_SIZE, Long.toString(payload.source().size()));
    values.put(METADATA_HASH, base64(Digest.SHA_256.of(payload.metadata())));
    values.put(METADATA_SIZE, Integer.toString(payload.metadataSize()));
    return new PayloadProperties(Collections.unmodifiableMap(values));
  }

  /** Adds lines such as {@code POWERWASH=1}. Those that describe the payload stay as they are. */
  public PayloadProperties with(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(values);
    more.forEach(all::putIfAbsent);
    return new PayloadProperties(Collections.unmodifiableMap(all));
  }

  static String base64(byte[] hash) {
    return Base64.getEncoder().encodeToString(hash);
  }

  String get(String key) {
    return values.getOrDefault(key, "");
  }

  public boolean wipesData() {
    return get("POWERWASH").equals("1");
  }

  public boolean switchesSlot() {
    return !get("SWITCH_SLOT_ON_REBOOT").equals("0");
  }

  public boolean runsOptionalPostinstall() {
    return !get("RUN_POST_INSTALL").equals("0");
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    values.forEach((key, value) -> text.append(key).append('=').append(value).append('\n'));
    return text.toString();
  }
}
