package org.recoveryworkbench.edify.internal.catalogue;

import static org.recoveryworkbench.core.internal.Release.V2_3;
import static org.recoveryworkbench.core.internal.Release.V4_4;
import static org.recoveryworkbench.core.internal.Release.V7_1;
import static org.recoveryworkbench.core.internal.Release.V8_0;
import static org.recoveryworkbench.core.internal.Releases.ALL;
import static org.recoveryworkbench.core.internal.Releases.between;
import static org.recoveryworkbench.core.internal.Releases.only;
import static org.recoveryworkbench.core.internal.Releases.since;
import static org.recoveryworkbench.core.internal.Releases.upTo;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.CHANGES_DEVICE;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.FAILS_SOFTLY;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.KEPT_BY_CUSTOM_ROMS;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.function;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.ATTRIBUTE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.DESTINATION;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.ENTRY;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.FILE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.FILE_MODE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.FOLDER;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.FOLDER_MODE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.GID;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.KEY;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.LINK;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.LINK_TARGET;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.MODE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.PATH;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.SHA1;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.UID;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.VALUE;

import java.util.List;

/** Declares the functions that read and change files. */
final class FileFunctions {
  private static final String ATTRIBUTES =
      " The attributes are uid, gid, mode, dmode (folders), fmode (files), capabilities and selabel.";
  private static final String METADATA_FAILS =
      "A missing path or a failed change aborts. An unknown attribute or a malformed value is passed over.";

  static final List<FunctionSpec> FILES =
      List.of(
          function("package_extract_file", Form.of(ALL, ENTRY).optionally(DESTINATION))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Writes an entry of the package to a file or a block device and returns \"t\"; it makes no folders. With no destination (from 2.2) it returns the entry as a blob.",
                  "With a destination it returns \"\". Without, it returns an invalid blob up to 7.1, and aborts from 8.0."),
          function("package_extract_dir", Form.of(upTo(V8_0), FOLDER, DESTINATION))
              .with(CHANGES_DEVICE, FAILS_SOFTLY, KEPT_BY_CUSTOM_ROMS)
              .does(
                  "Extracts all entries below a folder of the package, files with mode 0644 and folders with 0755. Returns \"t\", even if there are none.",
                  "Returns \"\"."),
          function("read_file", Form.of(ALL, FILE))
              .with(FAILS_SOFTLY)
              .does(
                  "Returns a file's contents: as a blob from 2.2 to 9, where \"EMMC:DEVICE:SIZE:SHA1\" names a partition, and as a string from 10.",
                  "Returns an invalid blob, or \"\" from 10."),
          function("file_getprop", Form.of(ALL, FILE, KEY))
              .does(
                  "Returns a key's value in a file of key=value lines, such as build.prop, or \"\" if it is not there.",
                  "Aborts if the file cannot be read or, up to 9, is larger than 64 KiB."),
          function("write_value", Form.of(since(V7_1), VALUE, PATH))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Replaces a file's contents with the value and returns \"t\". It came with 7.1.2.",
                  "Returns \"\". From 8.0 an empty path aborts."),
          function("delete", Form.of(upTo(V7_1)).repeating(PATH))
              .with(CHANGES_DEVICE, KEPT_BY_CUSTOM_ROMS)
              .does("Removes files and returns how many. \"0\" is true too.", "Never fails."),
          function("delete_recursive", Form.of(upTo(V7_1)).repeating(PATH))
              .with(CHANGES_DEVICE, KEPT_BY_CUSTOM_ROMS)
              .does(
                  "Removes folders with all that they hold and returns how many. \"0\" is true too.",
                  "Never fails."),
          function("rename", Form.of(between(V4_4, V7_1), PATH, DESTINATION))
              .with(CHANGES_DEVICE, KEPT_BY_CUSTOM_ROMS)
              .does(
                  "Moves a file, making the folders above the destination, and returns the destination. From 5.0 a move that is already done succeeds.",
                  "Aborts."),
          function("symlink", Form.of(upTo(V7_1), LINK_TARGET).repeating(LINK))
              .with(CHANGES_DEVICE, KEPT_BY_CUSTOM_ROMS)
              .does(
                  "Makes each link point to the target, replacing what is there. Returns \"\", or \"t\" from 8.0.",
                  "Tries all links, then aborts. Up to 4.0 it only logs."),
          function("set_perm", Form.of(upTo(V4_4), UID, GID, MODE, PATH).repeating(PATH))
              .with(CHANGES_DEVICE)
              .does(
                  "Sets the owner, group and mode of each path and returns \"\". Write the mode with a leading 0: 755 is not 0755.",
                  "A malformed number aborts; in 4.4 a failed change does too."),
          function(
                  "set_perm_recursive",
                  Form.of(upTo(V4_4), UID, GID, FOLDER_MODE, FILE_MODE, PATH).repeating(PATH))
              .with(CHANGES_DEVICE)
              .does(
                  "Sets owner, group and modes in whole trees, passing over links, and returns \"\".",
                  "A malformed number aborts; a failed change is passed over."),
          function("set_metadata", Form.of(between(V4_4, V7_1), PATH).repeating(ATTRIBUTE, VALUE))
              .with(CHANGES_DEVICE, KEPT_BY_CUSTOM_ROMS)
              .does("Sets attributes of one path and returns \"\"." + ATTRIBUTES, METADATA_FAILS),
          function(
                  "set_metadata_recursive",
                  Form.of(between(V4_4, V7_1), PATH).repeating(ATTRIBUTE, VALUE))
              .with(CHANGES_DEVICE, KEPT_BY_CUSTOM_ROMS)
              .does(
                  "Sets attributes in a whole tree, following no links, and returns \"\"."
                      + ATTRIBUTES,
                  METADATA_FAILS),
          function("retouch_binaries", Form.of(only(V2_3)).repeating(PATH, SHA1))
              .with(CHANGES_DEVICE)
              .does(
                  "Shifts the load addresses of prelinked libraries by a random amount and returns \"t\". Android 4.1 removed it.",
                  "Aborts."),
          function("undo_retouch_binaries", Form.of(only(V2_3)).repeating(PATH, SHA1))
              .with(CHANGES_DEVICE)
              .does(
                  "Restores the load addresses that retouch_binaries shifted and returns \"t\".",
                  "Aborts."));

  private FileFunctions() {}
}
