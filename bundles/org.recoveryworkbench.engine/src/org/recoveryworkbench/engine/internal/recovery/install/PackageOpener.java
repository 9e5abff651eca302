package org.recoveryworkbench.engine.internal.recovery.install;

import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.recovery.check.MetadataCheck;
import org.recoveryworkbench.engine.internal.recovery.check.SignatureCheck;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.signing.Verdict;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** All that recovery checks of a package before it runs any of it. */
final class PackageOpener {
  private static final double VERIFICATION_SHARE = 1 - Pipe.UPDATER_SHARE;

  private final Session session;
  private final InstallRecord record;

  PackageOpener(Session session, InstallRecord record) {
    this.session = session;
    this.record = record;
  }

  ZipPackage open(String path, ByteSource content, boolean isRetry) throws IOException, Refusal {
    verify(content);
    ZipPackage zip = openZip(path, content);
    boolean skipsCompatibility =
        isRetry && session.has(RecoveryTrait.COMPATIBILITY_ONLY_FIRST_ATTEMPT);
    if (session.has(RecoveryTrait.COMPATIBILITY)
        && !skipsCompatibility
        && zip.find("compatibility.zip").isPresent()) {
      checkCompatibility();
    }
    return zip;
  }

  /** Checks the metadata and the entries that the install needs, and tells whether it is A/B. */
  boolean chooseUpdater(ZipPackage zip) throws IOException, Refusal {
    Optional<PackageMetadata> metadata = PackageMetadata.of(zip);
    metadata.ifPresent(record::addBuilds);
    PackageMetadata.misreading(zip).ifPresent(session.events()::warn);
    boolean claimsAb = metadata.filter(PackageMetadata::isAb).isPresent();
    boolean abDevice =
        session.has(RecoveryTrait.AB_UPDATES)
            && session.machine().device().description().hasSlots();
    boolean allowsScript =
        session.has(RecoveryTrait.AB_BY_METADATA)
            && session.isSet("ro.virtual_ab.allow_non_ab")
            && !claimsAb;
    if (abDevice && !allowsScript) {
      checkAb(zip, metadata.orElseThrow(this::noMetadata));
      return true;
    }
    if (claimsAb && zip.find(EntryNames.UPDATE_BINARY).isEmpty()) {
      throw new Refusal(
          InstallError.NO_UPDATER,
          "Failed to find update binary " + EntryNames.UPDATE_BINARY,
          "This is an A/B package, but the device has no slots. It needs Android 7.1 or later, and an fstab that says slotselect.");
    }
    if (metadata.isEmpty() && session.has(RecoveryTrait.NEEDS_METADATA)) {
      if (session.machine().settings().verifiesSignatures()) {
        throw noMetadata();
      }
      session
          .events()
          .warn(
              "Stock recovery %s refuses a package without %s. It is installed here as a custom recovery would, since its signature is not checked either."
                  .formatted(session.release(), EntryNames.METADATA));
    }
    require(zip, EntryNames.UPDATE_BINARY);
    return false;
  }

  private void verify(ByteSource content) throws IOException, Refusal {
    session.events().stage("Verify");
    session.display().openSegment(VERIFICATION_SHARE);
    session.display().print("Verifying update package...");
    Duration start = session.log().uptime();
    Optional<Verdict.Refused> refused = SignatureCheck.run(session, content);
    if (refused.filter(verdict -> verdict.reason() == Verdict.Reason.NO_KEYS).isPresent()) {
      throw new Refusal(InstallError.NO_KEYS, "", refused.get().message());
    }
    if (session.has(RecoveryTrait.TIMES_VERIFICATION)) {
      double seconds = session.log().uptime().minus(start).toMillis() / 1000.0;
      session
          .display()
          .print(
              String.format(
                  Locale.ROOT,
                  "Update package verification took %.1f s (result %d).",
                  seconds,
                  refused.isEmpty() ? 0 : 1));
    }
    if (refused.isPresent()) {
      String word =
          session.has(RecoveryTrait.CAPITAL_SIGNATURE_MESSAGE) ? "Signature" : "signature";
      throw new Refusal(
          InstallError.SIGNATURE, word + " verification failed", refused.get().message());
    }
  }

  private ZipPackage openZip(String path, ByteSource content) throws IOException, Refusal {
    try {
      ZipPackage zip = ZipPackage.open(path, content);
      if (session.has(RecoveryTrait.REFUSES_DUPLICATE_ENTRIES) && !zip.duplicateNames().isEmpty()) {
        throw new InputException(
            "%s holds the entry %s twice, which recovery %s refuses. Pack it afresh."
                .formatted(path, zip.duplicateNames().iterator().next(), session.release()));
      }
      return zip;
    } catch (InputException e) {
      throw new Refusal(InstallError.BAD_ZIP, "Can't open " + path, Failures.describe(e));
    }
  }

  private void checkCompatibility() throws Refusal {
    if (!session.settings().compatible()) {
      throw new Refusal(
          InstallError.INCOMPATIBLE,
          "Failed to verify package compatibility",
          "The package's compatibility.zip does not fit the device, as this run was set to find.");
    }
    session
        .events()
        .assume(
            "The package's compatibility.zip is taken to fit the device. --incompatible tries the opposite.");
  }

  private void checkAb(ZipPackage zip, PackageMetadata metadata) throws Refusal {
    Optional<String> objection = new MetadataCheck(session, metadata).ofAbPackage();
    if (objection.isPresent()) {
      String hint =
          metadata.isAb()
              ? ""
              : " A device with slots installs only packages with a payload.bin and ota-type=AB.";
      throw new Refusal(InstallError.WRONG_METADATA, objection.get(), objection.get() + "." + hint);
    }
    require(zip, EntryNames.PAYLOAD_PROPERTIES);
    require(zip, EntryNames.PAYLOAD);
  }

  private Refusal noMetadata() {
    return new Refusal(
        InstallError.NO_METADATA,
        "Failed to find " + EntryNames.METADATA,
        "The package has no %s, which recovery %s needs. An empty file will do for a package with a script."
            .formatted(EntryNames.METADATA, session.release()));
  }

  private static void require(ZipPackage zip, String name) throws Refusal {
    if (zip.find(name).isPresent()) {
      return;
    }
    String hint =
        zip.entries().stream()
            .map(PackageEntry::name)
            .filter(
                other ->
                    other
                        .replace('\\', '/')
                        .toLowerCase(Locale.ROOT)
                        .endsWith(name.toLowerCase(Locale.ROOT)))
            .findFirst()
            .map(
                other ->
                    " It has %s: the name must match exactly, from the top of the zip."
                        .formatted(other))
            .orElse("");
    throw new Refusal(
        InstallError.NO_UPDATER,
        "Failed to find " + name,
        "The package has no %s.%s".formatted(name, hint));
  }
}
