package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.cli.internal.report.JUnitReport;
import org.recoveryworkbench.cli.internal.report.LiveReport;
import org.recoveryworkbench.cli.internal.report.ProgressBar;
import org.recoveryworkbench.cli.internal.report.SweepReport;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.sweep.Selection;
import org.recoveryworkbench.engine.internal.sweep.Sweep;
import org.recoveryworkbench.engine.internal.sweep.SweepResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rwb sweep}. */
@Command(
    description =
        "Cut the power at every write boundary of an install, and check that the device recovers each time. The device is left unchanged.")
public final class SweepCommand extends DeviceSubcommand {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/([1-9]\\d{0,5})");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PACKAGE",
      description = "A zip, or an unpacked package folder.")
  @Nullable
  Path source;

  @Option(names = "--factory-reset", description = "Sweep a factory reset instead of an install.")
  boolean factoryReset;

  @Option(
      names = "--from",
      paramLabel = "WHERE",
      description = "Where the device finds the package: host (the default), cache or data.")
  Action.Placement placement = Action.Placement.HOST;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Try only the Ith of N even shares, such as 2/4.")
  String shard = "1/1";

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Try only N boundaries, drawn at random.")
  @Nullable
  Integer sample;

  @Option(names = "--seed", paramLabel = "S", description = "The seed of that draw. Default: 0.")
  long seed;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the result as JUnit XML.")
  @Nullable
  Path junit;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Mixin RunOptions options = new RunOptions();

  @Override
  Exit run(Device device, Terminal terminal) throws IOException {
    Path report = junit;
    Selection selection = selection();
    if (report != null) {
      Files.createDirectories(report.toAbsolutePath().getParent());
    }
    ProgressBar bar = new ProgressBar(terminal);
    SweepResult result;
    try {
      result =
          new Sweep(device, action(), options.settings(device))
              .run(
                  selection,
                  (trial, done, total) -> bar.show((double) done / total, done + " of " + total));
    } finally {
      bar.clear();
    }
    result.uncut().assumptions().forEach(new LiveReport(terminal, false, false)::on);
    if (json) {
      terminal.printJson(SweepReport.json(result));
    } else {
      SweepReport.print(result, terminal);
    }
    if (report != null) {
      JUnitReport.write(result, "sweep." + device.name(), report);
    }
    return result.passed() ? Exit.SUCCESS : Exit.FAILED;
  }

  private Action action() throws InputException {
    Path zip = source;
    if (factoryReset == (zip != null)) {
      throw new InputException("a sweep needs either a package or --factory-reset.");
    }
    return zip == null ? new Action.FactoryReset() : new Action.Install(zip, placement);
  }

  private Selection selection() throws InputException {
    Matcher share = SHARD.matcher(shard);
    if (!share.matches() || Integer.parseInt(share.group(1)) > Integer.parseInt(share.group(2))) {
      throw new InputException(
          "'%s' is not a shard. Write I/N with I from 1 to N, such as 2/4.".formatted(shard));
    }
    Integer most = sample;
    if (most != null && most < 1) {
      throw new InputException("--sample needs a number above 0.");
    }
    return new Selection(
        Integer.parseInt(share.group(1)),
        Integer.parseInt(share.group(2)),
        most == null ? OptionalInt.empty() : OptionalInt.of(most),
        seed);
  }
}
