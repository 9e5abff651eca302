import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** Builds each image, package and device when it is first asked for, and returns its name. */
record Inputs(Shell shell) {
  static final String CERTIFICATE = "config/recovery-workbench/development/key.x509.pem";

  private static final int PIECE_BYTES = 256 * 1024;
  private static final int PIECES_PER_MIB = 4;

  /** Far past what either decoder remembers. Packing a payload compresses each repeat only once. */
  private static final int PERIOD_MIB = 128;

  private static final int PAYLOAD_HEADER_BYTES = 24;
  private static final String SCRIPT = "META-INF/com/google/android/updater-script";

  /** What the script of a file-based ROM is made of. */
  private static final List<String> STATEMENTS =
      """
      package_extract_file("system/lib/lib%1$d.so", "/system/lib/lib%1$d.so") || abort("No lib%1$d.");
      set_metadata("/system/lib/lib%1$d.so", "uid", 0, "gid", 2000, "mode", 0644, "selabel", "u:object_r:system_file:s0");
      symlink("lib%1$d.so", "/system/lib/link%1$d.so");
      if getprop("ro.variant") == "v%1$d" then ui_print("Variant " + %1$d); endif;
      """
          .lines()
          .toList();

  private static final String FSTAB =
      """
      /dev/block/by-name/system   /system ext4 defaults wait
      /dev/block/by-name/cache    /cache  ext4 defaults wait
      /dev/block/by-name/userdata /data   ext4 defaults wait
      /dev/block/by-name/misc     /misc   emmc defaults defaults
      """;

  private interface Maker {
    void make(Path file) throws IOException, InterruptedException;
  }

  /** Three quarters are the JDK's own classes and one is noise, for a system's code and media. */
  String image(int mib) throws IOException, InterruptedException {
    return once("code-" + mib + ".img", file -> writeImage(file, mib, 1, PERIOD_MIB));
  }

  String incompressibleImage(int mib) throws IOException, InterruptedException {
    return once("noise-" + mib + ".img", file -> writeImage(file, mib, PIECES_PER_MIB, mib));
  }

  private static void writeImage(Path file, int mib, int noisyPieces, int periodMib)
      throws IOException {
    byte[] piece = new byte[PIECE_BYTES];
    Path modules = Path.of(System.getProperty("java.home"), "lib", "modules");
    try (RandomAccessFile code = new RandomAccessFile(modules.toFile(), "r");
        OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < mib * PIECES_PER_MIB; i++) {
        int place = i % (periodMib * PIECES_PER_MIB);
        if (i % PIECES_PER_MIB < noisyPieces) {
          new SplittableRandom(place).nextBytes(piece);
        } else {
          code.seek(place % (code.length() / PIECE_BYTES) * PIECE_BYTES);
          code.readFully(piece);
        }
        out.write(piece);
      }
    }
  }

  String blockPackage(int mib) throws IOException, InterruptedException {
    return once(
        "block-" + mib + ".zip", file -> pack(file, "--release 9 --image system=" + image(mib)));
  }

  String abPackage(int mib) throws IOException, InterruptedException {
    return once("ab-" + mib + ".zip", file -> pack(file, "--ab --image system=" + image(mib)));
  }

  /** Makes both packages side by side, as packing Brotli keeps only one core busy. */
  void packTogether(int mib) throws IOException, InterruptedException {
    once(
        "block-" + mib + ".zip",
        file -> {
          filePackage(1);
          shell.run(
              "rwb pack --ab --image system=%1$s -o ab-%2$d.zip & rwb pack --release 9 --image system=%1$s -o %3$s; wait $!"
                  .formatted(image(mib), mib, file.getFileName()));
        });
  }

  String brotliData(int mib) throws IOException, InterruptedException {
    return once(
        "data.br",
        file -> shell.run("unzip -p " + blockPackage(mib) + " system.new.dat.br > data.br"));
  }

  /** Cuts the operations' data out of the payload: the very xz streams that extract decodes. */
  String xzData(int mib) throws IOException, InterruptedException {
    return once(
        "data.xz",
        file -> {
          shell.run("unzip -p " + abPackage(mib) + " payload.bin > payload.bin");
          Path payload = file.resolveSibling("payload.bin");
          try (RandomAccessFile in = new RandomAccessFile(payload.toFile(), "rw")) {
            in.seek(PAYLOAD_HEADER_BYTES - Long.BYTES - Integer.BYTES);
            long manifestBytes = in.readLong();
            int signatureBytes = in.readInt();
            in.setLength(in.length() - signatureBytes);
            try (InputStream data = Files.newInputStream(payload)) {
              data.skipNBytes(PAYLOAD_HEADER_BYTES + manifestBytes + signatureBytes);
              Files.copy(data, file);
            }
          }
          Files.delete(payload);
        });
  }

  /** Returns a package that formats system and extracts that many small files to it. */
  String filePackage(int files) throws IOException, InterruptedException {
    return once(
        "files-" + files + ".zip",
        file -> {
          Path folder = file.resolveSibling("files-" + files);
          write(
              folder.resolve("package.recipe"),
              "format = 1\nupdate-binary = placeholder\nrelease = 7.1\n");
          write(
              folder.resolve(SCRIPT),
              """
          format("ext4", "EMMC", "/dev/block/by-name/system", "0", "/system") || abort();
          mount("ext4", "EMMC", "/dev/block/by-name/system", "/system") || abort();
          package_extract_dir("system", "/system") || abort();
          unmount("/system");
          """);
          for (int i = 0; i < files; i++) {
            write(
                folder.resolve("system/app" + i / 50 + "/file" + i),
                ("line " + i + "\n").repeat(500));
          }
          pack(file, folder.getFileName().toString());
        });
  }

  String script(int lines) throws IOException, InterruptedException {
    return once(
        "lines-" + lines + ".edify",
        file -> {
          StringBuilder text =
              new StringBuilder(
                  "mount(\"ext4\", \"EMMC\", \"/dev/block/by-name/system\", \"/system\");\n");
          for (int i = 1; i < lines; i++) {
            text.append(STATEMENTS.get(i % STATEMENTS.size()).formatted(i / STATEMENTS.size()))
                .append('\n');
          }
          write(file, text);
        });
  }

  /** Returns a device that trusts the packages; {@code options} are more for its creation. */
  String device(int systemMib, String options) throws IOException, InterruptedException {
    String name = "device-" + systemMib + (options.isEmpty() ? "" : "-filled");
    return once(
        name,
        folder -> {
          filePackage(1);
          write(folder.resolveSibling("recovery.fstab"), FSTAB);
          shell.run(
              "rwb device create %s --fstab recovery.fstab --release 9 --trust %s --size system=%dM --size cache=16M --size userdata=16M %s"
                  .formatted(name, CERTIFICATE, systemMib, options));
        });
  }

  private void pack(Path file, String arguments) throws IOException, InterruptedException {
    shell.run("rwb pack " + arguments + " -o " + file.getFileName());
  }

  private static void write(Path file, CharSequence text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private String once(String name, Maker maker) throws IOException, InterruptedException {
    Path file = shell.folder().resolve(name);
    if (!Files.exists(file)) {
      System.err.println("Making " + name);
      maker.make(file);
    }
    return name;
  }
}
