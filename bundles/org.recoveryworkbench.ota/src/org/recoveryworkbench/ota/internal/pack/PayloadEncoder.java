package org.recoveryworkbench.ota.internal.pack;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;
import org.recoveryworkbench.ota.internal.payload.MinorVersions;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate;
import org.recoveryworkbench.ota.internal.payload.Payload;
import org.recoveryworkbench.ota.internal.payload.PayloadProperties;
import org.recoveryworkbench.ota.internal.payload.PayloadWriter;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Makes a signed payload.bin and its properties. */
record PayloadEncoder(Recipe recipe) implements ImageEncoder {
  private static final Releases AB_UPDATES = Releases.since(Release.V7_1);

  @Override
  public List<String> entryNames() {
    return List.of(EntryNames.PAYLOAD, EntryNames.PAYLOAD_PROPERTIES);
  }

  @Override
  public Map<String, ByteSource> encode(Job job) throws IOException {
    if (job.images().isEmpty() || !AB_UPDATES.contains(recipe.release())) {
      throw new InputException(
          "An A/B package needs at least one image, and Android " + AB_UPDATES + ".");
    }
    PayloadWriter writer =
        new PayloadWriter(job.key(), job.scratch().roomToEncode(job.totalBytes()));
    List<PartitionUpdate> updates = new ArrayList<>();
    for (ImagePair images : job.images()) {
      Optional<ByteSource> source = images.source();
      updates.add(
          PartitionUpdate.of(
              images.partition(),
              source.isEmpty() ? Optional.empty() : Optional.of(describe(source.get())),
              describe(images.target()),
              new OperationEncoder(images, writer).encode(job.progressOf(images))));
    }
    boolean incremental = updates.stream().anyMatch(PartitionUpdate::isIncremental);
    long minorVersion =
        incremental ? MinorVersions.ofIncremental(recipe.release()).newest() : MinorVersions.FULL;
    Payload payload =
        writer.finish(minorVersion, maxTimestamp(job.metadata()), updates, recipe.groups());
    byte[] properties =
        PayloadProperties.of(payload).with(recipe.payloadProperties()).text().getBytes(US_ASCII);
    return Map.of(
        EntryNames.PAYLOAD,
        payload.source(),
        EntryNames.PAYLOAD_PROPERTIES,
        ByteSource.of(properties));
  }

  private long maxTimestamp(PackageMetadata metadata) {
    return recipe.maxTimestamp().orElse(metadata.timestamp().orElse(0));
  }

  private static PartitionUpdate.Image describe(ByteSource image) throws IOException {
    return new PartitionUpdate.Image(image.size(), Digest.SHA_256.hex(image));
  }
}
