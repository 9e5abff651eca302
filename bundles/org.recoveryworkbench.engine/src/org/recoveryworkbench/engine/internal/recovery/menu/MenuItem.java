package org.recoveryworkbench.engine.internal.recovery.menu;

import static org.recoveryworkbench.core.internal.Releases.since;

import java.util.List;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;

/** The items of the main menu, in the order that they have from Android 6. */
enum MenuItem {
  REBOOT("Reboot system now", "reboot system now", Releases.ALL),
  BOOTLOADER("Reboot to bootloader", "reboot to bootloader", since(Release.V5_0)),
  FASTBOOT("Enter fastboot", since(Release.V10)),
  FROM_ADB("Apply update from ADB", "apply update from ADB", RecoveryTrait.SIDELOAD.releases()),
  FROM_SD_CARD("Apply update from SD card", "apply update from sdcard", Releases.ALL),
  FROM_CACHE("apply update from cache", Releases.upTo(Release.V5_1)),
  WIPE_DATA("Wipe data/factory reset", "wipe data/factory reset", Releases.ALL),
  WIPE_CACHE("Wipe cache partition", "wipe cache partition", Releases.ALL),
  MOUNT_SYSTEM("Mount /system", since(Release.V6)),
  VIEW_LOGS("View recovery logs", "view recovery logs", since(Release.V5_0)),
  GRAPHICS_TEST("Run graphics test", since(Release.V7_0)),
  LOCALE_TEST("Run locale test", since(Release.V9)),
  RESCUE("Enter rescue", since(Release.V10)),
  POWER_OFF("Power off", "power down", since(Release.V5_0));

  /** Up to Android 5.1. The last two are additions that many devices make to the stock menu. */
  private static final List<MenuItem> OLD_ORDER =
      List.of(
          REBOOT,
          FROM_ADB,
          WIPE_DATA,
          WIPE_CACHE,
          BOOTLOADER,
          POWER_OFF,
          VIEW_LOGS,
          FROM_SD_CARD,
          FROM_CACHE);

  private final String label;
  private final String oldLabel;
  private final Releases releases;

  MenuItem(String label, Releases releases) {
    this(label, label, releases);
  }

  MenuItem(String label, String oldLabel, Releases releases) {
    this.label = label;
    this.oldLabel = oldLabel;
    this.releases = releases;
  }

  static List<MenuItem> offeredIn(Session session) {
    List<MenuItem> all =
        session.has(RecoveryTrait.CAPITALISED_MENU) ? List.of(values()) : OLD_ORDER;
    return all.stream()
        .filter(item -> item.releases.contains(session.release()) && item.suits(session))
        .toList();
  }

  String label(Session session) {
    return session.has(RecoveryTrait.CAPITALISED_MENU) ? label : oldLabel;
  }

  private boolean suits(Session session) {
    return switch (this) {
      case FASTBOOT -> session.isSet("ro.boot.dynamic_partitions");
      case RESCUE -> session.isDebugBuild();
      case FROM_SD_CARD ->
          session.has(RecoveryTrait.CAPITALISED_MENU) || session.volumes().has(FileChooser.SD_CARD);
      case WIPE_CACHE ->
          !session.has(RecoveryTrait.HIDES_MISSING_CACHE)
              || session.volumes().has(CachePaths.CACHE);
      default -> true;
    };
  }
}
