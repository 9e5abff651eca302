package org.recoveryworkbench.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The table of commands. A command's class is loaded only when it is called: building picocli's
 * model of all of them would double the time that the quick ones take.
 */
enum Commands {
  IDE("Open the workbench"),
  DEMO("Install an example package on a new example device"),
  DEVICE("Make, show, snapshot and reset virtual devices"),
  INSTALL("Install a package on a device"),
  BOOT("Power a device on, or start its recovery with arguments"),
  WIPE("Do a factory reset, as the main system asks for one"),
  REQUEST("Let the main system ask for recovery with any arguments"),
  SIDELOAD("Wait for 'adb sideload' on a loopback port"),
  SWEEP("Cut the power at every write of an install"),
  BCB("Show or edit the bootloader control block"),
  LS("List a folder of a device"),
  CAT("Print a file of a device"),
  PUT("Store a file on a device"),
  EXPORT("Write a partition as a raw image"),
  CHECK("Validate scripts, fstabs, package folders and zips"),
  EVAL("Evaluate an edify text with no device"),
  PACK("Build and sign a package"),
  VERIFY("Check a package's whole-file signature"),
  INSPECT("Show what a package holds"),
  EXTRACT("Write the images of a full package"),
  LSP("Run the language server on standard input and output");

  private final String summary;

  Commands(String summary) {
    this.summary = summary;
  }

  static Optional<Commands> named(String word) {
    for (Commands command : values()) {
      if (command.word().equals(word)) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }

  static List<String> words() {
    return Arrays.stream(values()).map(Commands::word).toList();
  }

  static String overview() {
    StringBuilder text = new StringBuilder();
    text.append(
        "Recovery Workbench: check and install Android update packages without a phone.\n\n");
    text.append("Usage: rwb COMMAND [ARGUMENT...]\n\n");
    for (Commands command : values()) {
      String word = command.word();
      text.append("  ").append(word).append(" ".repeat(10 - word.length()));
      text.append(command.summary).append('\n');
    }
    return text.append("\n'rwb COMMAND --help' explains a command.\n")
        .append("Exit codes: 0 success, 1 the thing examined failed, 2 wrong call or input, ")
        .append("3 power cut.")
        .toString();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Creates the command: {@code install} is {@code commands.InstallCommand}. */
  Subcommand create() {
    String simpleName = name().charAt(0) + word().substring(1) + "Command";
    try {
      return Class.forName(getClass().getPackageName() + ".commands." + simpleName)
          .asSubclass(Subcommand.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot create " + simpleName, e);
    }
  }
}
