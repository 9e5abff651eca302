package org.recoveryworkbench.engine.internal.recovery.wipe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.recovery.check.MetadataCheck;
import org.recoveryworkbench.engine.internal.recovery.check.SignatureCheck;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.signing.Verdict;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** {@code --wipe_ab}: destroys a device on purpose, if a signed package in misc allows it. */
public final class DeviceWipe {
  private static final String LIST = "recovery.wipe";

  private final Session session;

  public DeviceWipe(Session session) {
    this.session = session;
  }

  public Status run(int packageSize) throws IOException {
    session.events().stage("Wipe the device");
    session.display().setPicture(Screen.Picture.ERASING);
    try {
      for (String node : nodes(authorisation(packageSize))) {
        session.attempt("wipe " + node, () -> wipe(node));
      }
    } catch (InputException e) {
      session.display().error(Failures.describe(e));
      session
          .jobs()
          .jobEnded(Optional.of(Failure.of("The device was not wiped. " + e.getMessage())));
      return Status.ERROR;
    }
    session.jobs().jobEnded(Optional.empty());
    return Status.SUCCESS;
  }

  private ZipPackage authorisation(int size) throws IOException {
    if (size <= 0) {
      throw new InputException(
          "wipe_package_size is zero: --wipe_ab needs --wipe_package_size, and a signed package at offset 16384 of misc.");
    }
    ByteSource bytes = session.misc().wipePackage(size);
    Optional<Verdict.Refused> refusal = SignatureCheck.run(session, bytes);
    if (refusal.isPresent()) {
      throw new InputException("Failed to verify wipe package. " + refusal.get().message());
    }
    ZipPackage zip = ZipPackage.open("the wipe package", bytes);
    PackageMetadata metadata = PackageMetadata.of(zip).orElse(new PackageMetadata(Map.of()));
    Optional<String> objection = new MetadataCheck(session, metadata).ofWipePackage();
    if (objection.isPresent()) {
      throw new InputException(objection.get() + ".");
    }
    return zip;
  }

  /** The device folder stands in for the recovery image, whose /etc holds the list on a phone. */
  private List<String> nodes(ZipPackage zip) throws IOException {
    Optional<PackageEntry> entry =
        zip.find(LIST).filter(found -> session.has(RecoveryTrait.WIPE_LIST_IN_PACKAGE));
    Path file = session.machine().device().folder().resolve(LIST);
    byte[] list = new byte[0];
    if (entry.isPresent()) {
      list = zip.read(entry.get(), CachePaths.LIMIT_BYTES);
    } else if (Files.exists(file)) {
      list = SavedText.readBytes(file, CachePaths.LIMIT_BYTES);
    }
    List<String> nodes =
        SavedText.decode(list).lines().stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    if (nodes.isEmpty()) {
      throw new InputException(
          "No partition is listed for wiping. Put their block devices, one a line, in %s."
              .formatted(file));
    }
    return nodes;
  }

  private void wipe(String node) throws IOException {
    Partition partition =
        session
            .kernel()
            .partitionAt(node)
            .orElseThrow(() -> new VolumeException(Errno.ENOENT, node));
    session.log().info("Secure-wiping \"%s\" from 0 to %d".formatted(node, partition.size()));
    session.kernel().open(partition).zero(0, partition.size());
  }
}
