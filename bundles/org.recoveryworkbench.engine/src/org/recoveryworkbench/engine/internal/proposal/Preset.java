package org.recoveryworkbench.engine.internal.proposal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;

/** Typical devices, for users who have no fstab at hand. */
public enum Preset {
  BLOCK("Android 9 phone with block updates", Release.V9),
  KITKAT("Android 4.4 phone with file-based updates", Release.V4_4),
  NAND("Android 2.3 phone with NAND flash", Release.V2_3),
  DYNAMIC("Android 10 phone with dynamic partitions", Release.V10),
  AB("Android 11 phone with A/B slots", Release.V11);

  private static final String BY_NAME = "/dev/block/by-name/";

  private final String title;
  private final Release release;

  Preset(String title, Release release) {
    this.title = title;
    this.release = release;
  }

  public String title() {
    return title;
  }

  public Proposal proposal() {
    Sketch sketch = new Sketch();
    sketch.property("ro.product.device", "generic");
    sketch.property("ro.build.product", "generic");
    sketch.property("ro.build.date.utc", "0");
    switch (this) {
      case BLOCK -> sketch.supply("/vendor", Sketch.EXT4);
      case KITKAT -> sketch.supply("/sdcard", "vfat");
      case NAND -> addNand(sketch);
      case DYNAMIC ->
          Stream.of("system", "vendor", "product")
              .forEach(name -> sketch.makeLogical(sketch.part(name).orElseThrow(), "main"));
      case AB -> addSlots(sketch);
    }
    return new Proposal(sketch, release, Optional.empty());
  }

  private static void addNand(Sketch sketch) {
    Stream.of("boot", "recovery", "misc").forEach(sketch::part);
    Stream.of("system", "cache", "userdata")
        .forEach(name -> sketch.part(name).orElseThrow().type = "yaffs2");
    Sketch.Part card = sketch.part("/dev/block/mmcblk0p1").orElseThrow();
    card.type = "vfat";
    sketch.place(card, "/sdcard");
  }

  private static void addSlots(Sketch sketch) {
    for (String name : List.of("boot", "system", "vendor")) {
      Sketch.Part part = sketch.part(BY_NAME + name).orElseThrow();
      part.slotted = true;
      part.type = name.equals("boot") ? Sketch.RAW : Sketch.EXT4;
    }
  }
}
