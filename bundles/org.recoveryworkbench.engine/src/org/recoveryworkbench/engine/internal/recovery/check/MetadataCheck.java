package org.recoveryworkbench.engine.internal.recovery.check;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;

/**
 * Compares a package's metadata with the device, as CheckPackageMetadata in install.cpp does. Each
 * objection is in a phone's words.
 */
public final class MetadataCheck {
  private final Session session;
  private final PackageMetadata metadata;

  public MetadataCheck(Session session, PackageMetadata metadata) {
    this.session = session;
    this.metadata = metadata;
  }

  /** Returns the first objection to an A/B package. */
  public Optional<String> ofAbPackage() {
    Optional<String> type = type("AB");
    Optional<String> target = device("ro.product.device").or(this::serial);
    return (session.has(RecoveryTrait.OTA_TYPE_FIRST)
            ? type.or(() -> target)
            : target.or(() -> type))
        .or(() -> sourceBuild("pre-build-incremental", "ro.build.version.incremental"))
        .or(() -> sourceBuild("pre-build", "ro.build.fingerprint"))
        .or(this::downgrade);
  }

  /** Returns the first objection to the package that authorises {@code --wipe_ab}. */
  public Optional<String> ofWipePackage() {
    boolean byProduct = session.has(RecoveryTrait.WIPE_CHECKS_BUILD_PRODUCT);
    return type("BRICK")
        .or(() -> device(byProduct ? "ro.build.product" : "ro.product.device"))
        .or(this::serial);
  }

  private Optional<String> type(String expected) {
    String actual = value("ota-type");
    if (actual.equals(expected)) {
      return Optional.empty();
    }
    return Optional.of(
        expected.equals("AB") && !session.has(RecoveryTrait.OTA_TYPE_FIRST)
            ? "Package is not A/B"
            : "Unexpected ota package type, expects %s, actual %s"
                .formatted(expected, shown(actual)));
  }

  private Optional<String> device(String property) {
    String wanted = value("pre-device");
    return !wanted.isEmpty() && wanted.equals(property(property))
        ? Optional.empty()
        : Optional.of(
            "Package is for product %s but expected %s"
                .formatted(shown(wanted), shown(property(property))));
  }

  private Optional<String> serial() {
    String wanted = value("serialno");
    List<String> allowed =
        session.has(RecoveryTrait.SERIAL_LISTS)
            ? metadata.alternatives("serialno")
            : List.of(wanted);
    return wanted.isEmpty() || allowed.contains(property("ro.serialno"))
        ? Optional.empty()
        : Optional.of(
            "Package is for serial %s but this device has %s"
                .formatted(wanted, shown(property("ro.serialno"))));
  }

  private Optional<String> sourceBuild(String key, String property) {
    return metadata
        .get(key)
        .filter(wanted -> !wanted.equals(property(property)))
        .map(
            wanted ->
                "Package is for source build %s but expected %s"
                    .formatted(wanted, shown(property(property))));
  }

  private Optional<String> downgrade() {
    String built = property("ro.build.date.utc");
    String offered = value("post-timestamp");
    if (isNumber(offered)
        && (!isNumber(built) || Long.parseLong(offered) >= Long.parseLong(built))) {
      return Optional.empty();
    }
    if (!value("ota-downgrade").equals("yes")) {
      return Optional.of(
          "Update package is older than the current build, expected a build newer than timestamp %s but package has timestamp %s and downgrade not allowed"
              .formatted(shown(built), shown(offered)));
    }
    return value("pre-build").isEmpty()
        ? Optional.of("Downgrade package must have a pre-build version set, not allowed")
        : Optional.empty();
  }

  private String value(String key) {
    return metadata.get(key).orElse("");
  }

  private String property(String key) {
    return session.kernel().property(key);
  }

  private static boolean isNumber(String text) {
    return text.matches("\\d{1,18}");
  }

  private static String shown(String value) {
    return value.isEmpty() ? "(none)" : value;
  }
}
