import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times commands in turn, and collects their ratios as a Markdown table. */
final class Table {
  /** A command to time, and one that puts things back before each run of it. */
  record Work(String title, String reset, String command) {
    Work(String title, String command) {
      this(title, "true", command);
    }
  }

  /** The median of a command's times. */
  record Timing(String title, double seconds) {}

  private static final double LEAST_SECONDS = 4;

  private final Shell shell;
  private final int runs;
  private final List<String> lines =
      new ArrayList<>(
          List.of("| Work | Time | Beside | Time | Ratio | Target |", "|---|--:|---|--:|--:|---|"));

  Table(Shell shell, int runs) {
    this.shell = shell;
    this.runs = runs;
  }

  /** Alternates the commands, so that a busy spell hits all alike. Quick ones run more often. */
  List<Timing> time(Work... works) throws IOException, InterruptedException {
    System.err.println("Timing " + works[0].title);
    List<List<Double>> seconds = new ArrayList<>();
    Arrays.stream(works).forEach(work -> seconds.add(new ArrayList<>()));
    double spent = 0;
    for (int run = 0; run < runs || spent < LEAST_SECONDS; run++) {
      for (int i = 0; i < works.length; i++) {
        shell.run(works[i].reset + "; sync");
        seconds.get(i).add(shell.run(works[i].command));
        spent += seconds.get(i).get(run);
      }
    }
    List<Timing> timings = new ArrayList<>();
    for (int i = 0; i < works.length; i++) {
      List<Double> sorted = seconds.get(i).stream().sorted().toList();
      timings.add(new Timing(works[i].title, sorted.get(sorted.size() / 2)));
    }
    return timings;
  }

  void compare(Work work, Work beside, double target) throws IOException, InterruptedException {
    List<Timing> timings = time(work, beside);
    add(timings.get(0), timings.get(1), target);
  }

  void add(Timing work, Timing beside, double target) {
    boolean met = work.seconds / beside.seconds <= target;
    add(work, beside, String.format(Locale.ROOT, "%.1f×, %s", target, met ? "met" : "missed"));
  }

  void add(Timing work, Timing beside, String target) {
    lines.add(
        String.format(
            Locale.ROOT,
            "| %s | %.2f s | %s | %.2f s | %.2f× | %s |",
            work.title,
            work.seconds,
            beside.title,
            beside.seconds,
            work.seconds / beside.seconds,
            target));
  }

  void add(Timing work) {
    lines.add(
        String.format(Locale.ROOT, "| %s | %.2f s | | | | works |", work.title, work.seconds));
  }

  @Override
  public String toString() {
    return String.join("\n", lines);
  }
}
