package com.example.modem;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.engine.vendor.VendorContext;
import org.recoveryworkbench.engine.vendor.VendorFunction;

/** What the demo phone's updater knows of its modem, whose firmware starts "MODEM version". */
public final class ModemFunctions {
  private static final String PARTITION = "/dev/block/by-name/modem";
  private static final String MAGIC = "MODEM ";
  private static final int HEADER_BYTES = 32;

  private ModemFunctions() {}

  /** Returns the version of the modem's firmware, or "" if it has none. */
  @VendorFunction("demo.modem_version")
  public static String modemVersion(VendorContext phone) throws IOException {
    return version(phone.read(PARTITION, 0, HEADER_BYTES)).orElse("");
  }

  /** Writes firmware to the modem. Aborts if the image is something else. */
  @VendorFunction("demo.write_modem")
  public static void writeModem(VendorContext phone, byte[] image) throws IOException {
    String version =
        version(image).orElseThrow(() -> new IOException("The image is not modem firmware."));
    phone.log("writing modem firmware " + version);
    phone.write(PARTITION, 0, image);
  }

  private static Optional<String> version(byte[] firmware) {
    return new String(firmware, 0, Math.min(firmware.length, HEADER_BYTES), US_ASCII)
        .lines()
        .findFirst()
        .filter(line -> line.startsWith(MAGIC))
        .map(line -> line.substring(MAGIC.length()));
  }
}
