package org.recoveryworkbench.ota.internal.signing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.Digest;

/** The user's own key for packages that name none. It is made on first use. */
public final class DevelopmentKey {
  /** The system property that names another folder for the user's settings. */
  public static final String CONFIG_PROPERTY = "rwb.config";

  private static final String KEY_FILE = "key.pk8";
  private static final String CERTIFICATE_FILE = "key.x509.pem";

  private final Path folder;
  private final Digest digest;

  private DevelopmentKey(Path folder, Digest digest) {
    this.folder = folder;
    this.digest = digest;
  }

  /** Returns the key that a release can load: releases up to 4.1 need one of an older kind. */
  public static DevelopmentKey forRelease(Release release) {
    return in(configFolder(), release);
  }

  static DevelopmentKey in(Path configFolder, Release release) {
    return VerifierTrait.MODERN_RSA_KEYS.in(release)
        ? new DevelopmentKey(configFolder.resolve("development"), Digest.SHA_256)
        : new DevelopmentKey(configFolder.resolve("development-sha1"), Digest.SHA_1);
  }

  private static Path configFolder() {
    String chosen = System.getProperty(CONFIG_PROPERTY, "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    String home = environment("HOME").orElse(System.getProperty("user.home"));
    return environment("XDG_CONFIG_HOME")
        .or(() -> environment("APPDATA"))
        .map(Path::of)
        .orElse(Path.of(home, ".config"))
        .resolve("recovery-workbench");
  }

  private static Optional<String> environment(String variable) {
    return Optional.ofNullable(System.getenv(variable)).filter(value -> !value.isEmpty());
  }

  /** Tells whether the key was made already. */
  public boolean exists() {
    return Files.exists(folder);
  }

  public SigningKey signingKey() throws IOException {
    return SigningKey.read(folder.resolve(KEY_FILE), certificateFile());
  }

  public TrustedKey trustedKey() throws IOException {
    return KeyFiles.read(certificateFile()).get(0);
  }

  /** Returns the certificate's file, making the key if need be. */
  public Path certificateFile() throws IOException {
    if (!exists()) {
      try {
        create();
      } catch (IOException e) {
        throw new InputException(
            "Cannot make a development key: %s. Set XDG_CONFIG_HOME to a writable folder."
                .formatted(Failures.describe(e)),
            e);
      }
    }
    return folder.resolve(CERTIFICATE_FILE);
  }

  /** Both files appear with one rename, so of two first users one wins and both use that key. */
  private void create() throws IOException {
    SigningKey key = SigningKey.generate("Recovery Workbench development key", digest);
    Path parent = Files.createDirectories(folder.toAbsolutePath().resolveSibling(""));
    // Only its owner can enter a temporary folder, which suits a private key.
    Path draft = Files.createTempDirectory(parent, "draft");
    try {
      Files.write(draft.resolve(KEY_FILE), key.privateKey().getEncoded());
      Files.writeString(draft.resolve(CERTIFICATE_FILE), key.certificatePem());
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(draft.resolve(KEY_FILE));
      Files.deleteIfExists(draft.resolve(CERTIFICATE_FILE));
      Files.delete(draft);
      if (!exists()) {
        throw e;
      }
    }
  }
}
