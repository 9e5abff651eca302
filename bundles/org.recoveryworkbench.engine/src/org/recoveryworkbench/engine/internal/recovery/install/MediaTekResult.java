package org.recoveryworkbench.engine.internal.recovery.install;

import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;

/** The results that MediaTek's recovery tells apart, each with what it shows. */
enum MediaTekResult {
  INSTALL_NO_KEY("Failed to load keys"),
  INSTALL_SIGNATURE_ERROR("Signature verification failed"),
  INSTALL_NO_SDCARD("No SD-Card."),
  INSTALL_NO_UPDATE_PACKAGE("Can not find update.zip."),
  INSTALL_FILE_SYSTEM_ERROR("Can't create/copy file"),
  INSTALL_CORRUPT("The update.zip is corrupted"),
  INSTALL_ERROR("Update.zip is not correct");

  private final String message;

  MediaTekResult(String message) {
    this.message = message;
  }

  static MediaTekResult of(InstallError error, String path) {
    return switch (error) {
      case NO_KEYS -> INSTALL_NO_KEY;
      case SIGNATURE -> INSTALL_SIGNATURE_ERROR;
      case NO_VOLUME -> path.startsWith("/sdcard/") ? INSTALL_NO_SDCARD : INSTALL_CORRUPT;
      case NO_PACKAGE -> INSTALL_NO_UPDATE_PACKAGE;
      default -> error.status() == Status.CORRUPT ? INSTALL_CORRUPT : INSTALL_ERROR;
    };
  }

  /** Adds the result to a failure that is on record, if the device runs MediaTek's recovery. */
  void report(Session session) {
    if (session.isMediaTek()) {
      session.display().print(message);
      session.jobs().failFurther("MediaTek's result is " + this + ".");
    }
  }
}
