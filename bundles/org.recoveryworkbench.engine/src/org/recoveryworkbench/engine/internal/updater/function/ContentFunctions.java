package org.recoveryworkbench.engine.internal.updater.function;

import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.READS_FILES_AS_STRINGS;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.REWRITTEN;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.SKIPS_MALFORMED_PROPERTIES;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.updater.patch.PatchName;
import org.recoveryworkbench.engine.internal.updater.process.Arguments;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** The functions that read, hash and replace the contents of one file. */
public final class ContentFunctions {
  /** The longest file that becomes a string. */
  private static final int LONGEST_TEXT = 16 << 20;

  private static final int LONGEST_OLD_PROPERTY_FILE = 65_536;
  private static final Set<String> RECOVERY_PROPERTY_FILES =
      Set.of("/default.prop", "/prop.default");

  private final UpdaterProcess process;
  private final Storage storage;

  public ContentFunctions(UpdaterProcess process) {
    this.process = process;
    this.storage = process.storage();
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("read_file", this::readFile);
    table.put("file_getprop", this::fileGetProperty);
    table.put("write_value", this::writeValue);
    table.put("sha1_check", this::checkSha1);
  }

  private Value readFile(Invocation call) throws Abort, IOException {
    String name = call.texts().get(0);
    boolean asString = process.has(READS_FILES_AS_STRINGS);
    try {
      if (asString) {
        return Value.of(text(name, process.kernel().read(name)));
      }
      PatchName source = new PatchName(process, name);
      return new Value.Blob(name, source.load().size(), () -> source.load().stream());
    } catch (InputException e) {
      Value failed =
          process.fail(
              call,
              (asString ? "read_file: Failed to read %s: %s" : "failed to stat \"%s\": %s")
                  .formatted(name, Diagnosis.errorText(e)),
              storage.explain(name, e));
      return asString ? failed : Value.INVALID_BLOB;
    }
  }

  private Value fileGetProperty(Invocation call) throws Abort, IOException {
    String path = call.texts().get(0);
    String key = call.text(1);
    if (RECOVERY_PROPERTY_FILES.contains(path) && !process.files().exists(path)) {
      return Value.of(process.kernel().property(key));
    }
    for (String raw : propertyFile(call, path).split("\n")) {
      String line = raw.trim();
      int equals = line.indexOf('=');
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (equals < 0 && !process.has(SKIPS_MALFORMED_PROPERTIES)) {
        throw call.abort(
            Cause.FILE_GETPROP,
            "file_getprop: malformed line \"%s\": %s not a prop file?".formatted(line, path));
      }
      if (equals >= 0 && line.substring(0, equals).trim().equals(key)) {
        return Value.of(line.substring(equals + 1).trim());
      }
    }
    process.diagnosis().explain(call, "%s has no key '%s'.".formatted(path, key));
    return Value.FALSE;
  }

  private String propertyFile(Invocation call, String path) throws Abort, IOException {
    boolean anySize = process.has(READS_FILES_AS_STRINGS);
    try {
      ByteSource content = process.files().read(path);
      if (!anySize && content.size() > LONGEST_OLD_PROPERTY_FILE) {
        throw call.abort(
            Cause.FILE_GETPROP,
            "%s too large for file_getprop (max %d)".formatted(path, LONGEST_OLD_PROPERTY_FILE));
      }
      return text(path, content);
    } catch (InputException e) {
      String why = storage.explain(path, e);
      throw anySize
          ? process.abort(call, Cause.READ, "file_getprop: failed to read " + path, why)
          : process.abort(
              call,
              Cause.FILE_GETPROP,
              "file_getprop: failed to stat \"%s\": %s".formatted(path, Diagnosis.errorText(e)),
              why);
    }
  }

  private Value writeValue(Invocation call) throws Abort, IOException {
    String value = call.texts().get(0);
    String path = call.text(1);
    if (path.isEmpty() && process.has(REWRITTEN)) {
      throw call.abort(Cause.ARGUMENTS, "write_value(): Filename cannot be empty");
    }
    if (Storage.isOfKernel(path)) {
      process
          .diagnosis()
          .assume(
              "%s belongs to the phone's kernel, which is taken to accept the value."
                  .formatted(path));
      return Value.TRUE;
    }
    try {
      storage.write(path, new ByteArrayInputStream(ByteText.encode(value)), 0644);
      return Value.TRUE;
    } catch (InputException e) {
      return process.fail(
          call,
          "write_value: Failed to write to \"%s\": %s".formatted(path, Diagnosis.errorText(e)),
          storage.explain(path, e));
    }
  }

  private Value checkSha1(Invocation call) throws Abort, IOException {
    List<Value> values = call.values();
    if (values.get(0) instanceof Value.InvalidBlob) {
      return Value.FALSE;
    }
    MessageDigest digest = Digest.SHA_1.start();
    try (InputStream data = new DigestInputStream(Arguments.open(values.get(0)), digest)) {
      data.transferTo(OutputStream.nullOutputStream());
    }
    String found = HexFormat.of().formatHex(digest.digest());
    List<String> expected = new ArrayList<>();
    for (Value value : values.subList(1, values.size())) {
      if (value instanceof Value.Text text) {
        if (text.text().equalsIgnoreCase(found)) {
          return text;
        }
        expected.add(text.text());
      }
    }
    String origin = values.get(0) instanceof Value.Blob blob ? blob.origin() : "The data";
    return values.size() == 1
        ? Value.of(found)
        : process.diagnosis().failed(call, Diagnosis.mismatch(origin, expected, found));
  }

  private static String text(String path, ByteSource content) throws IOException {
    return ByteText.decode(
        Arguments.read(new Value.Blob(path, content.size(), content::stream), LONGEST_TEXT));
  }
}
