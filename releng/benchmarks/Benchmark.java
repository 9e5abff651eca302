import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** The comparisons that {@code releng/benchmark} prints. Every time is that of a whole process. */
final class Benchmark {
  private static final List<String> GROUPS =
      List.of("install", "verify", "extract", "start", "snapshot", "validate", "scaling");
  private static final Table.Work ONE_LINE =
      new Table.Work("a Java program that prints one line", "one_line");
  private static final int LARGE_PARTITION_MIB = 5 * 1024;
  private static final int LARGE_DATA_MIB = 4200;

  private final Shell shell;
  private final Inputs inputs;
  private final Table table;
  private final int mib;

  private Benchmark(Shell shell, int mib, int runs) {
    this.shell = shell;
    this.mib = mib;
    inputs = new Inputs(shell);
    table = new Table(shell, runs);
  }

  /** Takes the launcher, the work folder and then the user's arguments. */
  public static void main(String[] arguments) throws InterruptedException {
    Deque<String> words = new ArrayDeque<>(List.of(arguments));
    Shell shell = new Shell(Path.of(words.remove()).toAbsolutePath(), Path.of(words.remove()));
    int mib = 1024;
    int runs = 3;
    boolean large = false;
    List<String> groups = new ArrayList<>();
    while (!words.isEmpty()) {
      String word = words.remove();
      boolean countFollows = !words.isEmpty() && words.peek().matches("[1-9]\\d{0,5}");
      if (word.equals("--mib") && countFollows) {
        mib = Integer.parseInt(words.remove());
      } else if (word.equals("--runs") && countFollows) {
        runs = Integer.parseInt(words.remove());
      } else if (word.equals("--large")) {
        large = true;
      } else if (GROUPS.contains(word)) {
        groups.add(word);
      } else {
        System.err.println("Usage: releng/benchmark [--mib N] [--runs N] [--large] " + GROUPS);
        System.exit(2);
      }
    }
    try {
      new Benchmark(shell, mib, runs).run(groups.isEmpty() ? GROUPS : groups, large);
    } catch (IOException e) {
      System.err.println("benchmark: " + e.getMessage());
      System.exit(1);
    }
  }

  private void run(List<String> groups, boolean large) throws IOException, InterruptedException {
    if (groups.containsAll(List.of("install", "extract"))) {
      inputs.packTogether(mib);
    }
    for (String group : groups) {
      switch (group) {
        case "install" -> install();
        case "verify" -> verify();
        case "extract" -> extract();
        case "start" -> start();
        case "snapshot" -> snapshot();
        case "validate" -> validate();
        default -> scaling();
      }
    }
    if (large) {
      large();
    }
    new PrintStream(System.out, true, UTF_8)
        .printf(
            "%s%n%n%d cores, %s on %s, Java %s.%n",
            table,
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            System.getProperty("java.version"));
  }

  private Table.Work installing(String title, String zip) throws IOException, InterruptedException {
    String device = inputs.device(Math.max(mib, 256), "");
    return new Table.Work(title, "rwb device reset " + device, "rwb install " + device + " " + zip);
  }

  private void install() throws IOException, InterruptedException {
    String zip = inputs.blockPackage(mib);
    List<Table.Timing> timings =
        table.time(
            installing("Full " + mib + " MiB block OTA with Brotli, signature checked", zip),
            new Table.Work(
                "`unzip`, `brotli -d`, copy into the image",
                "rm -rf out",
                "unzip -q "
                    + zip
                    + " -d out; cd out; brotli -d system.new.dat.br; dd if=system.new.dat of=system.img bs=1M"),
            new Table.Work(
                "`brotli -d` to a file",
                "rm -rf out",
                "brotli -d -o out " + inputs.brotliData(mib)),
            new Table.Work(
                "`brotli -t`, which writes nothing", "brotli -t " + inputs.brotliData(mib)));
    table.add(timings.get(0), timings.get(1), 0.7);
    Table.Timing same = new Table.Timing("The same", timings.get(0).seconds());
    table.add(same, timings.get(2), 1.3);
    table.add(same, timings.get(3), "none");
    requireSystemImage(inputs.device(Math.max(mib, 256), ""), inputs.image(mib));
  }

  /** The target allows for the start of a JVM, so that is taken off. */
  private void verify() throws IOException, InterruptedException {
    String zip = inputs.blockPackage(mib);
    List<Table.Timing> timings =
        table.time(
            new Table.Work("`rwb verify`", "rwb verify " + zip + " --trust " + Inputs.CERTIFICATE),
            new Table.Work("`openssl dgst -sha256`", "openssl dgst -sha256 " + zip),
            ONE_LINE);
    double seconds = timings.get(0).seconds();
    table.add(
        new Table.Timing(
            "`rwb verify` of that package, less a JVM's start", seconds - timings.get(2).seconds()),
        timings.get(1),
        1.2);
  }

  private void extract() throws IOException, InterruptedException {
    table.compare(
        new Table.Work(
            "`rwb extract` of an xz payload",
            "rm -rf images",
            "rwb extract " + inputs.abPackage(mib) + " -o images"),
        new Table.Work(
            "`xz -d -T1` to a file", "rm -rf out", "xz -d -T1 -c " + inputs.xzData(mib) + " > out"),
        0.8);
    shell.run("cmp images/system.img " + inputs.image(mib) + "; rm -r images out");
  }

  private void start() throws IOException, InterruptedException {
    table.compare(
        new Table.Work("`rwb check` of a small script", "rwb check " + inputs.script(20)),
        ONE_LINE,
        10);
    table.compare(new Table.Work("`rwb bcb`", "rwb bcb " + inputs.device(16, "")), ONE_LINE, 4);
    table.compare(new Table.Work("`rwb --help`", "rwb --help"), ONE_LINE, 4);
  }

  private void snapshot() throws IOException, InterruptedException {
    String command = "rwb boot --discard %s -- --wipe_cache";
    table.compare(
        new Table.Work(
            "A run on a fresh snapshot of a 4 GiB device",
            command.formatted(inputs.device(4096, "--image system=" + inputs.image(mib)))),
        new Table.Work(
            "that of a 16 MiB device",
            command.formatted(inputs.device(16, "--image system=" + inputs.image(4)))),
        2);
  }

  private void validate() throws IOException, InterruptedException {
    Table.Timing small = warmValidation(10_000, 20);
    table.add(small, new Table.Timing("the time allowed", 0.3), 1);
    table.add(warmValidation(100_000, 2), small, 12);
  }

  /**
   * One process checks a script some times to warm up and another three times as often; the
   * difference is warm. Both get the optimising compiler, as an editor does.
   */
  private Table.Timing warmValidation(int lines, int warmUps)
      throws IOException, InterruptedException {
    String title = String.format(Locale.ROOT, "Validating %,d lines, warm", lines);
    String check = "export RWB_JAVA_OPTS=-XX:TieredStopAtLevel=4; rwb check";
    String files = (" " + inputs.script(lines)).repeat(warmUps);
    List<Table.Timing> timings =
        table.time(
            new Table.Work(title, check + files.repeat(3)), new Table.Work("", check + files));
    return new Table.Timing(
        title, (timings.get(0).seconds() - timings.get(1).seconds()) / (2 * warmUps));
  }

  private void scaling() throws IOException, InterruptedException {
    int tenth = Math.max(1, mib / 10);
    table.compare(
        installing("Install of " + mib + " MiB", inputs.blockPackage(mib)),
        installing(tenth + " MiB", inputs.blockPackage(tenth)),
        12);
    table.compare(
        installing("Install of 10,000 files", inputs.filePackage(10_000)),
        installing("1,000 files", inputs.filePackage(1_000)),
        12);
    table.compare(
        new Table.Work("`rwb check` of 50,000 lines", "rwb check " + inputs.script(50_000)),
        new Table.Work("5,000 lines", "rwb check " + inputs.script(5_000)),
        12);
  }

  private void large() throws IOException, InterruptedException {
    String smallHeap = "export RWB_JAVA_OPTS=-Xmx256m; ";
    String image = inputs.incompressibleImage(LARGE_DATA_MIB);
    String device = inputs.device(LARGE_PARTITION_MIB, "");
    shell.run(
        smallHeap
            + "rwb pack --release 9 --image system=%s --size system=%dM -o large.zip"
                .formatted(image, LARGE_PARTITION_MIB));
    double seconds = shell.run(smallHeap + "rwb install " + device + " large.zip");
    shell.run("test $(wc -c < large.zip) -gt " + (1L << 32) + "; rm large.zip");
    requireSystemImage(device, image);
    table.add(
        new Table.Timing("A 4.1 GiB package on a 5 GiB partition, with a 256 MiB heap", seconds));
  }

  private void requireSystemImage(String device, String image)
      throws IOException, InterruptedException {
    shell.run(
        "rm -rf out; rwb export %s system out; cmp -n \"$(wc -c < %s)\" out %<s; rm out"
            .formatted(device, image));
  }
}
