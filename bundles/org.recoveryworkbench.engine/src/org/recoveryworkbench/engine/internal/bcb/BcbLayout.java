package org.recoveryworkbench.engine.internal.bcb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;

/** The forms that {@code struct bootloader_message} has had. */
public enum BcbLayout {
  ORIGINAL(Releases.upTo(Release.V4_1), 32, 32, 1024, 0, 0, 0),
  WITH_STAGE(Releases.between(Release.V4_4, Release.V6), 32, 32, 768, 32, 0, 224),
  WITH_SLOT_SUFFIX(Releases.between(Release.V7_0, Release.V7_1), 32, 32, 768, 32, 32, 192),
  PADDED(Releases.since(Release.V8_0), 32, 32, 768, 32, 0, 1184);

  /** Where a field lies in the block, in bytes. Its text is at most {@code length - 1} long. */
  public record Place(BcbField field, int offset, int length) {}

  private final Releases releases;
  private final List<Place> places;
  private final int size;

  /** Takes the length of each {@link BcbField} in order, 0 for one that is absent. */
  BcbLayout(Releases releases, int... lengths) {
    List<Place> present = new ArrayList<>();
    int offset = 0;
    for (BcbField field : BcbField.values()) {
      int length = lengths[field.ordinal()];
      if (length > 0) {
        present.add(new Place(field, offset, length));
      }
      offset += length;
    }
    this.releases = releases;
    this.places = List.copyOf(present);
    this.size = offset;
  }

  public static BcbLayout of(Release release) {
    return Stream.of(values())
        .filter(layout -> layout.releases.contains(release))
        .findFirst()
        .orElseThrow();
  }

  public Releases releases() {
    return releases;
  }

  public int size() {
    return size;
  }

  /** Returns the fields in the order of their offsets. Together they cover the block. */
  public List<Place> places() {
    return places;
  }

  public Optional<Place> find(BcbField field) {
    return places.stream().filter(place -> place.field() == field).findFirst();
  }
}
