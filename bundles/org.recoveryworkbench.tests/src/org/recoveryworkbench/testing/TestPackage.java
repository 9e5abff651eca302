package org.recoveryworkbench.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.pack.PackageWriter;
import org.recoveryworkbench.ota.internal.pack.PlaceholderUpdater;
import org.recoveryworkbench.ota.internal.signing.SigningKey;
import org.recoveryworkbench.ota.internal.signing.WholeFileSigner;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Builds a small package for a test. It is signed with {@link #key()} unless told otherwise. */
public final class TestPackage {
  private static final Map<String, SigningKey> KEYS = new HashMap<>();

  private final Map<PackageEntry, byte[]> entries = new LinkedHashMap<>();
  private Optional<Supplier<SigningKey>> signer = Optional.of(TestPackage::key);

  private TestPackage() {}

  public static TestPackage empty() {
    return new TestPackage();
  }

  /** Starts a package with an updater-script and a placeholder update-binary. */
  public static TestPackage script(String script) {
    return empty()
        .with(EntryNames.UPDATE_BINARY, PlaceholderUpdater.bytes())
        .with(EntryNames.UPDATER_SCRIPT, script);
  }

  /** Returns the usual test key, which Android 4.4 and later can load. */
  public static SigningKey key() {
    return cachedKey("Test key", Digest.SHA_256);
  }

  /** Returns a key with exponent 3 and SHA-1, which every release can load. */
  public static SigningKey legacyKey() {
    return cachedKey("Legacy test key", Digest.SHA_1);
  }

  /** Writes the certificate of {@link #key()} into a folder, for {@code --trust}. */
  public static Path certificate(Path folder) throws IOException {
    return Files.writeString(folder.resolve("test.x509.pem"), key().certificatePem());
  }

  private static synchronized SigningKey cachedKey(String name, Digest digest) {
    try {
      if (!KEYS.containsKey(name)) {
        KEYS.put(name, SigningKey.generate(name, digest));
      }
      return KEYS.get(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds or replaces an entry. Those that a phone reads in place are stored. */
  public TestPackage with(String name, byte[] content) {
    return with(PackageEntry.file(name, content.length), content);
  }

  public TestPackage with(String name, String content) {
    return with(name, ByteText.encode(content));
  }

  /** Adds an entry of any kind, stored or deflated. */
  public TestPackage with(PackageEntry entry, byte[] content) {
    without(entry.name()).entries.put(entry, content);
    return this;
  }

  public TestPackage withLink(String name, String target) {
    byte[] content = ByteText.encode(target);
    return with(new PackageEntry(name, PackageEntry.Kind.LINK, content.length, true), content);
  }

  public TestPackage without(String name) {
    entries.keySet().removeIf(entry -> entry.name().equals(name));
    return this;
  }

  public TestPackage signedWith(SigningKey key) {
    signer = Optional.of(() -> key);
    return this;
  }

  public TestPackage unsigned() {
    signer = Optional.empty();
    return this;
  }

  /** Writes the zip and returns its path. */
  public Path writeTo(Path file) throws IOException {
    try (PackageWriter writer = new PackageWriter(file)) {
      for (Map.Entry<PackageEntry, byte[]> entry : entries.entrySet()) {
        writer.add(entry.getKey(), new ByteArrayInputStream(entry.getValue()), Progress.NONE);
      }
    }
    if (signer.isPresent()) {
      WholeFileSigner.sign(file, signer.get().get());
    }
    return file;
  }

  /** Writes the entries as the files of an unpacked package, and returns the folder. */
  public Path writeFolder(Path folder) throws IOException {
    for (Map.Entry<PackageEntry, byte[]> entry : entries.entrySet()) {
      Path file = folder.resolve(entry.getKey().name());
      Files.createDirectories(file.getParent());
      Files.write(file, entry.getValue());
    }
    return folder;
  }

  public byte[] bytes() throws IOException {
    Path file = Files.createTempFile("package", ".zip");
    try {
      return Files.readAllBytes(writeTo(file));
    } finally {
      Files.delete(file);
    }
  }

  /** Opens the zip in memory. */
  public ZipPackage open() throws IOException {
    return ZipPackage.open("test.zip", ByteSource.of(bytes()));
  }
}
