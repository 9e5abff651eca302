package org.recoveryworkbench.engine.internal.updater.patch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.eval.Numbers;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * What the patch functions call a file: a path, or {@code EMMC:DEVICE:SIZE:SHA1...} and its MTD
 * twin for a partition.
 */
public final class PatchName {
  private static final String EMMC = "EMMC:";
  private static final String MTD = "MTD:";

  /** A partition has no length of its own, so its name lists those that its content may have. */
  private record Candidate(long size, String sha1) {}

  private final UpdaterProcess process;
  private final String text;

  public PatchName(UpdaterProcess process, String text) {
    this.process = process;
    this.text = text;
  }

  boolean isPartition() {
    return text.startsWith(EMMC) || isMtd();
  }

  /** Returns the path, or the device of a partition. */
  String place() {
    return isPartition() ? text.split(":", -1)[1] : text;
  }

  /** Returns the digests that a partition's name lists. */
  List<String> digests() throws InputException {
    return candidates().stream().map(Candidate::sha1).toList();
  }

  /** Returns a live view of the content; for a partition, the shortest listed one that matches. */
  public ByteSource load() throws IOException {
    if (!isPartition()) {
      return process.files().read(text);
    }
    List<Candidate> candidates = candidates();
    ByteSource device =
        isMtd() ? process.kernel().open(mtdPartition()) : process.kernel().read(place());
    List<String> mismatches = new ArrayList<>();
    for (Candidate candidate : candidates) {
      ByteSource content = device.slice(0, candidate.size());
      String found = Digest.SHA_1.hex(content);
      if (found.equalsIgnoreCase(candidate.sha1())) {
        return content;
      }
      mismatches.add(
          Diagnosis.mismatch(
              "the first %d bytes of %s".formatted(candidate.size(), place()),
              List.of(candidate.sha1()),
              found));
    }
    throw new InputException(String.join(" ", mismatches));
  }

  /** Writes a partition from its start. */
  void writePartition(ByteSource content) throws IOException {
    if (isMtd()) {
      process.storage().writeMtd(mtdPartition(), content.stream());
    } else if (process.kernel().partitionAt(place()).isPresent()) {
      process.storage().write(process.storage().partition(place()), content.stream());
    } else {
      process.files().read(place());
      process.files().write(place(), content.stream(), 0600);
    }
  }

  /** Returns the most that a patch can give here. */
  long room() throws IOException {
    if (isMtd()) {
      return mtdPartition().size();
    }
    Optional<Partition> partition = process.kernel().partitionAt(place());
    return partition.isPresent()
        ? partition.get().size()
        : process.files().usage(MountTable.parent(place())).totalBytes();
  }

  @Override
  public String toString() {
    return text;
  }

  private boolean isMtd() {
    return text.startsWith(MTD) && process.has(UpdaterTrait.HAS_MTD);
  }

  private Partition mtdPartition() throws IOException {
    return process
        .storage()
        .mtdPartition(place())
        .orElseThrow(() -> new InputException(process.storage().whyNoMtdPartition(place())));
  }

  private List<Candidate> candidates() throws InputException {
    String[] fields = text.split(":", -1);
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 2; i + 1 < fields.length; i += 2) {
      candidates.add(new Candidate(Numbers.prefix(fields[i], 10).value(), fields[i + 1]));
    }
    if (candidates.isEmpty()
        || fields.length % 2 != 0
        || candidates.stream().anyMatch(candidate -> candidate.size() <= 0)) {
      throw new InputException(
          "'%s' is not of the form TYPE:DEVICE:SIZE:SHA1[:SIZE:SHA1...].".formatted(text));
    }
    candidates.sort(Comparator.comparingLong(Candidate::size));
    return candidates;
  }
}
