package org.recoveryworkbench.edify.internal.editing;

import java.util.Locale;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.language.internal.Snippet;

/** The passages that most scripts have, each written with its failure handled. */
enum Template {
  IF(
      "A conditional",
      "abort",
      """
      if ${condition} then
        ${statement};
      endif;"""),
  IF_ELSE(
      "A conditional with two branches",
      "abort",
      """
      if ${condition} then
        ${statement};
      else
        ${other_statement};
      endif;"""),
  ASSERT_DEVICE(
      "Refuse other devices",
      "getprop",
      """
      getprop("ro.product.device") == "${device}" ||
          abort("E3004: This package is not for a " + getprop("ro.product.device") + ".");"""),
  MOUNT_SYSTEM(
      "Mount /system, change it and unmount it",
      "mount",
      """
      is_mounted("/system") ||
          mount("ext4", "EMMC", "${/dev/block/by-name/system}", "/system") ||
          abort("Cannot mount /system.");
      ${statement};
      unmount("/system");"""),
  FLASH_IMAGE(
      "Write an image to a partition",
      "package_extract_file",
      """
      package_extract_file("${boot.img}", "${/dev/block/by-name/boot}") ||
          abort("Cannot write the image.");"""),
  BLOCK_UPDATE(
      "Run a transfer list",
      "block_image_update",
      """
      block_image_update("${/dev/block/by-name/system}", package_extract_file("${system}.transfer.list"),
          "${system}.new.dat", "${system}.patch.dat") ||
          abort("E1001: Failed to update the image.");"""),
  RUN_CHECKED(
      "Run a program and check its exit status",
      "run_program",
      """
      run_program("${program}") == "0" || abort("${The program failed.}");""");

  private final String purpose;
  private final String function;
  private final String pattern;

  /** Declares a template that is offered only if the updater has {@code function}. */
  Template(String purpose, String function, String pattern) {
    this.purpose = purpose;
    this.function = function;
    this.pattern = pattern;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  String purpose() {
    return purpose;
  }

  Snippet snippet() {
    return Snippet.of(pattern);
  }

  boolean suits(UpdaterProfile updater) {
    return updater.has(function);
  }
}
