package org.recoveryworkbench.engine.internal.ab;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterExit;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterOutput;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.payload.Manifest;
import org.recoveryworkbench.ota.internal.payload.MinorVersions;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate;
import org.recoveryworkbench.ota.internal.payload.PartitionWriter;
import org.recoveryworkbench.ota.internal.payload.Payload;
import org.recoveryworkbench.ota.internal.payload.PayloadException;
import org.recoveryworkbench.ota.internal.payload.PayloadProperties;
import org.recoveryworkbench.ota.internal.payload.PayloadVerifier;
import org.recoveryworkbench.ota.internal.payload.UpdateError;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * Plays update_engine_sideload, in the order of Android 11. The slot is switched last, so a failure
 * or a power cut at any earlier point leaves the running system to boot.
 */
public final class UpdateEngine {
  private static final int FAILURE_STATUS = 1;

  private final Kernel kernel;
  private final ZipPackage zip;
  private final StatusPipe status;
  private final Policy policy;

  private UpdateEngine(Kernel kernel, ZipPackage zip, UpdaterOutput output) {
    this.kernel = kernel;
    this.zip = zip;
    status = new StatusPipe(output, kernel.machine().gate());
    policy = new Policy(kernel);
  }

  /**
   * Applies the payload of a package whose signature and metadata recovery has accepted.
   *
   * @throws IOException only if the run cannot go on, as when the package's medium is gone
   */
  public static UpdaterExit run(Kernel kernel, ZipPackage zip, UpdaterOutput output)
      throws IOException {
    UpdateEngine engine = new UpdateEngine(kernel, zip, output);
    try {
      return engine.install();
    } catch (PayloadException e) {
      return engine.failed(e.error(), e);
    } catch (InputException e) {
      return engine.failed(UpdateError.ERROR, e);
    }
  }

  private UpdaterExit install() throws IOException {
    PayloadProperties properties =
        PayloadProperties.parse(
            zip.read(zip.require(EntryNames.PAYLOAD_PROPERTIES), PayloadProperties.MAX_BYTES));
    ByteSource file = zip.storedContent(zip.require(EntryNames.PAYLOAD));
    Optional<String> unsupported = unsupportedOperations(file);
    if (unsupported.isPresent()) {
      return new UpdaterExit.NotSimulated(Failure.of(unsupported.get() + " Nothing was written."));
    }

    Slots slots = new Slots(kernel);
    status.log("Updating from slot %s to slot %s", slots.running(), slots.target());
    slots.beginUpdate();

    status.startStep(1);
    Payload payload = Payload.open(file);
    PayloadVerifier verifier = new PayloadVerifier(payload, properties, policy.keys());
    policy.check(verifier::checkMetadata);
    Manifest manifest = payload.readManifest();
    MinorVersions.check(manifest, kernel.machine().release());
    policy.checkTimestamp(manifest);
    List<Job> jobs = plan(payload, manifest, new TargetSlot(kernel, slots));
    write(jobs, status.progress().part(0, 9, 10));
    verifier.checkContent(manifest, status.progress().part(9, 1, 10));

    status.startStep(2);
    verify(jobs, status.progress());
    finish(manifest, properties, slots);
    return new UpdaterExit.Succeeded();
  }

  /** Looks ahead for what a phone could do and we cannot. */
  private static Optional<String> unsupportedOperations(ByteSource file) throws IOException {
    try {
      return Manifest.unsupported(Payload.open(file).readManifest().partitions());
    } catch (PayloadException refusedInItsTurn) {
      return Optional.empty();
    }
  }

  /** One partition's writer, and its share of a step's progress. */
  private record Job(String partition, PartitionWriter writer, long start, long size, long total) {
    Progress share(Progress whole) {
      return whole.part(start, size, total);
    }
  }

  private List<Job> plan(Payload payload, Manifest manifest, TargetSlot slot) throws IOException {
    slot.layOut(manifest);
    long total = manifest.partitions().stream().mapToLong(update -> update.after().size()).sum();
    List<Job> jobs = new ArrayList<>();
    long start = 0;
    for (PartitionUpdate update : manifest.partitions()) {
      Partition target = slot.target(update);
      PartitionWriter writer =
          new PartitionWriter(payload, update, slot.source(update), kernel.open(target), policy);
      jobs.add(new Job(target.name(), writer, start, update.after().size(), total));
      start += update.after().size();
    }
    return jobs;
  }

  private void write(List<Job> jobs, Progress progress) throws IOException {
    for (Job job : jobs) {
      kernel.events().stage("Write " + job.partition());
      status.log("Applying the operations of %s", job.partition());
      job.writer().applyOperations(job.share(progress));
    }
  }

  private void verify(List<Job> jobs, Progress progress) throws IOException {
    for (Job job : jobs) {
      kernel.events().stage("Verify " + job.partition());
      job.writer().writeVerity(job.share(progress).part(0, 0, 1));
      job.writer().verify(job.share(progress));
      status.log("The hash of %s is that of the manifest", job.partition());
    }
  }

  private void finish(Manifest manifest, PayloadProperties properties, Slots slots)
      throws IOException {
    if (properties.wipesData()) {
      slots.requestDataWipe();
      kernel
          .events()
          .warn(
              "POWERWASH=1 asks for a data wipe in the control block, which recovery clears when it finishes. Data is wiped only if the main system applies this package.");
    }
    for (PartitionUpdate update : manifest.partitions()) {
      update
          .postinstall()
          .filter(step -> !step.optional() || properties.runsOptionalPostinstall())
          .ifPresent(step -> assumeSuccess(step, update.name() + slots.target()));
    }
    if (!properties.switchesSlot()) {
      throw UpdateError.UPDATED_BUT_NOT_ACTIVE.because(
          "Slot %s is written and verified, but SWITCH_SLOT_ON_REBOOT=0 in %s keeps it inactive.",
          slots.target(), EntryNames.PAYLOAD_PROPERTIES);
    }
    kernel.events().stage("Switch to slot " + slots.target());
    slots.activateTarget();
    status.log("Update successfully applied, waiting to reboot.");
  }

  private void assumeSuccess(PartitionUpdate.Postinstall step, String partition) {
    kernel
        .events()
        .assume(
            "The postinstall program '%s' on %s was not run, and is taken to succeed.%s"
                .formatted(
                    step.path(),
                    partition,
                    step.optional() ? " It is optional." : " If it fails, so does the update."));
  }

  private UpdaterExit failed(UpdateError error, InputException cause) {
    String message = Failures.describe(cause);
    status.fail(error, message);
    return new UpdaterExit.Failed(
        FAILURE_STATUS, Failure.of("%s update_engine ends with %s.".formatted(message, error)));
  }
}
