package org.recoveryworkbench.edify.internal.catalogue;

import static org.recoveryworkbench.core.internal.Releases.ALL;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.CHANGES_DEVICE;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.VENDOR;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.function;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.ARGUMENT;

import java.util.List;

/**
 * Declares functions that makers added to their updaters. Their arguments vary, so any are
 * accepted.
 */
final class VendorFunctions {
  static final List<FunctionSpec> KNOWN =
      List.of(
          vendor(
              "collect_backup_data",
              "CyanogenMod 11 and 12.1: indexes backed-up files for later patches."),
          vendor("get_device_compatible", "CyanogenMod 13: checks the variant of the device."),
          vendor("apply_sig", "MediaTek: writes the signature of a boot or recovery image."),
          vendor(
              "special_factory_reset",
              "MediaTek: asks recovery for a factory reset that keeps some files."),
          vendor("get_mtupdate_stage", "MediaTek: returns how far an interrupted update came."),
          vendor("set_mtupdate_stage", "MediaTek: notes on /cache how far the update has come."),
          vendor(
              "msm.boot_update", "Qualcomm: switches between the main and the backup bootloaders."),
          vendor("msm.decrypt", "Qualcomm: decrypts an image."));

  private VendorFunctions() {}

  private static FunctionSpec vendor(String name, String help) {
    return function(name, Form.of(ALL).repeating(ARGUMENT))
        .with(VENDOR, CHANGES_DEVICE)
        .does(help, "Depends on the maker. An updater that lacks it refuses the whole script.");
  }
}
