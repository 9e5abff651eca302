package org.recoveryworkbench.ota.internal.archive;

/** The entries that recovery and its tools look for. */
public final class EntryNames {
  public static final String UPDATE_BINARY = "META-INF/com/google/android/update-binary";
  public static final String UPDATER_SCRIPT = "META-INF/com/google/android/updater-script";
  public static final String METADATA = "META-INF/com/android/metadata";
  public static final String OTA_CERTIFICATE = "META-INF/com/android/otacert";
  public static final String PAYLOAD = "payload.bin";
  public static final String PAYLOAD_PROPERTIES = "payload_properties.txt";

  public static final String TRANSFER_LIST_SUFFIX = ".transfer.list";
  public static final String NEW_DATA_SUFFIX = ".new.dat";
  public static final String PATCH_DATA_SUFFIX = ".patch.dat";
  public static final String BROTLI_SUFFIX = ".br";

  private EntryNames() {}

  /** Tells whether a packer leaves the entry uncompressed: it is read in place, or is dense. */
  public static boolean isPackedStored(String name) {
    return name.equals(PAYLOAD)
        || name.equals(PAYLOAD_PROPERTIES)
        || name.equals(METADATA)
        || name.endsWith(PATCH_DATA_SUFFIX)
        || name.endsWith(BROTLI_SUFFIX);
  }
}
