package org.recoveryworkbench.fstab.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.fstab.internal.syntax.Format;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.syntax.RowParser;

/** The volumes that an fstab declares. Immutable. */
public final class VolumeTable {
  /** The largest fstab that is read; real ones stay below 20 KiB. */
  public static final int LIMIT_BYTES = 1 << 20;

  private static final Releases LONGEST_MATCH = Releases.since(Release.V9);

  private final SavedText.Encoding encoding;
  private final List<Row> rows;
  private final List<Volume> volumes;

  private VolumeTable(SavedText.Encoding encoding, List<Row> rows, List<Volume> volumes) {
    this.encoding = encoding;
    this.rows = rows;
    this.volumes = volumes;
  }

  /**
   * Reads an fstab as its author meant it: each row in its own dialect, in any encoding and with
   * any line ends. A row without a mount point, a type and a device is left out. {@link
   * #objections} tells where a phone would be stricter.
   */
  public static VolumeTable read(byte[] bytes) {
    SavedText saved = SavedText.decode(bytes);
    List<Row> rows = RowParser.parse(saved.text());
    List<Volume> volumes = rows.stream().filter(Row::isVolume).map(Volume::of).toList();
    return new VolumeTable(saved.encoding(), rows, volumes);
  }

  /** Returns a table of volumes that no file declares. */
  public static VolumeTable of(List<Volume> volumes) {
    return new VolumeTable(SavedText.Encoding.PLAIN, List.of(), List.copyOf(volumes));
  }

  /** Returns this table with one more volume at its end. */
  public VolumeTable with(Volume volume) {
    return new VolumeTable(
        encoding, rows, Stream.concat(volumes.stream(), Stream.of(volume)).toList());
  }

  /** Returns the volumes in the order of the file, repeated mount points included. */
  public List<Volume> volumes() {
    return volumes;
  }

  /** Returns the first volume with exactly this mount point. */
  public Optional<Volume> at(String mountPoint) {
    return volumes.stream().filter(volume -> volume.mountPoint().equals(mountPoint)).findFirst();
  }

  /**
   * Returns the volume that holds a path, as volume_for_path in roots.cpp finds it: to Android 8.1
   * the first mount point that leads to the path, from 9 the longest. The path is not normalised.
   */
  public Optional<Volume> forPath(String path, Release release) {
    Stream<Volume> holders = volumes.stream().filter(volume -> leadsTo(volume.mountPoint(), path));
    if (!LONGEST_MATCH.contains(release)) {
      return holders.findFirst();
    }
    return holders
        .min(Comparator.comparingInt(volume -> -volume.mountPoint().length()))
        .or(() -> path.startsWith("/") ? at("/") : Optional.empty());
  }

  /** Returns what stock recovery of a release would have against the file, by line. */
  public List<Objection> objections(Release release) {
    List<Objection> objections = new ArrayList<>();
    if (encoding != SavedText.Encoding.PLAIN && Format.readBy(release).isPresent()) {
      objections.add(Objection.to(encoding));
    }
    rows.forEach(row -> Objection.to(row, release).ifPresent(objections::add));
    return objections;
  }

  private static boolean leadsTo(String mountPoint, String path) {
    return path.equals(mountPoint) || path.startsWith(mountPoint + "/");
  }
}
