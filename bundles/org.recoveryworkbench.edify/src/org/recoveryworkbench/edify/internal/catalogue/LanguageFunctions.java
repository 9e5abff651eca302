package org.recoveryworkbench.edify.internal.catalogue;

import static org.recoveryworkbench.core.internal.Release.V2_1;
import static org.recoveryworkbench.core.internal.Release.V2_3;
import static org.recoveryworkbench.core.internal.Release.V4_4;
import static org.recoveryworkbench.core.internal.Release.V5_0;
import static org.recoveryworkbench.core.internal.Releases.ALL;
import static org.recoveryworkbench.core.internal.Releases.only;
import static org.recoveryworkbench.core.internal.Releases.since;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.CHANGES_DEVICE;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.FAILS_SOFTLY;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.IGNORES_SURPLUS;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.function;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.ARGUMENT;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.CONDITION;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.FILE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.FIRMWARE_TYPE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.FRACTION;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.HAYSTACK;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.LEFT;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.MESSAGE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.MISC;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.NEEDLE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.PROGRAM;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.PROPERTY;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.REBOOT_TARGET;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.RIGHT;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.SECONDS;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.STAGE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.TEXT;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.WHEN_FALSE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.WHEN_TRUE;

import java.util.List;

/** Declares the functions of edify itself, and those that talk to recovery. */
final class LanguageFunctions {
  private static final String NEVER = "Never fails.";
  private static final String NOT_A_NUMBER =
      "If either is not a whole number it returns \"\" up to 7.1, and aborts from 8.0.";
  private static final String BAD_NUMBER = "From 8.0 a malformed number aborts.";
  private static final String NO_MISC = "From 8.0 it returns \"\" if the device cannot be used.";

  static final List<FunctionSpec> CORE =
      List.of(
          function("abort", Form.of(ALL).optionally(MESSAGE))
              .with(IGNORES_SURPLUS)
              .does(
                  "Stops the install and shows the message. Nothing is rolled back. From 7.0 a line that starts like 'E1001:' sets the error code.",
                  "Always aborts; the default message is 'called abort()'."),
          function("assert", Form.of(ALL).repeating(CONDITION))
              .does(
                  "Evaluates the conditions in turn and returns \"\". Only the empty string is false.",
                  "The first false condition aborts with 'assert failed: ' and its text."),
          function("concat", Form.of(ALL).repeating(TEXT))
              .does("Joins the strings, as '+' does.", NEVER),
          function("ifelse", Form.of(ALL, CONDITION, WHEN_TRUE).optionally(WHEN_FALSE))
              .does("Evaluates one branch, as 'if' does, and returns its value.", NEVER),
          function("is_substring", Form.of(ALL, NEEDLE, HAYSTACK))
              .with(IGNORES_SURPLUS)
              .does("Returns \"t\" if the haystack holds the needle, else \"\".", NEVER),
          function("less_than_int", Form.of(ALL, LEFT, RIGHT))
              .does("Returns \"t\" if the left number is the smaller, else \"\".", NOT_A_NUMBER),
          function("greater_than_int", Form.of(ALL, LEFT, RIGHT))
              .does("Returns \"t\" if the left number is the greater, else \"\".", NOT_A_NUMBER),
          function("sleep", Form.of(ALL, SECONDS))
              .with(IGNORES_SURPLUS)
              .does(
                  "Waits for whole seconds and returns their number. The simulator does not wait.",
                  BAD_NUMBER),
          function("stdout", Form.of(ALL).repeating(TEXT))
              .does("Writes the strings to the log, with nothing between or after them.", NEVER));

  static final List<FunctionSpec> RECOVERY =
      List.of(
          function("ui_print", Form.of(ALL).repeating(TEXT))
              .does("Joins the strings, shows them on the screen and returns them.", NEVER),
          function("show_progress", Form.of(ALL, FRACTION, SECONDS))
              .does(
                  "Starts the next stretch of the progress bar, which fills by itself over the seconds or, with 0, by set_progress. All stretches should add up to at most 1.",
                  BAD_NUMBER),
          function("set_progress", Form.of(ALL, FRACTION))
              .does(
                  "Moves the bar to this share of the current stretch. It never moves back.",
                  BAD_NUMBER),
          function("getprop", Form.of(ALL, PROPERTY))
              .does(
                  "Returns a property of the running recovery, not of the installed system.",
                  "Returns \"\" for a property that is not set."),
          function("run_program", Form.of(ALL, PROGRAM).repeating(ARGUMENT))
              .with(CHANGES_DEVICE)
              .does(
                  "Runs a program and returns its wait status: \"0\" for success, else 256 times the exit code. Every status is true, so compare it with \"0\".",
                  "Returns \"256\" if the program cannot be started. The simulator plays common tools, and takes other programs to succeed unless the device declares otherwise."),
          function("wipe_cache", Form.of(since(V2_3)))
              .with(CHANGES_DEVICE)
              .does(
                  "Asks recovery to wipe /cache after a successful install, and returns \"t\". It came with 4.0.",
                  NEVER),
          function("enable_reboot", Form.of(since(V5_0)))
              .with(CHANGES_DEVICE)
              .does(
                  "Lets the user reboot with the keys during the install, and returns \"t\".",
                  NEVER),
          function("get_stage", Form.of(since(V4_4), MISC))
              .does(
                  "Returns the stage field of the bootloader control block, such as \"2/3\".",
                  NO_MISC),
          function("set_stage", Form.of(since(V4_4), MISC, STAGE))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Stores up to 31 bytes in the stage field, which survives reboot_now. Returns the device.",
                  NO_MISC),
          function("reboot_now", Form.of(since(V4_4), MISC, REBOOT_TARGET))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Clears the command field of the bootloader control block and reboots to the target, \"\" or \"recovery\".",
                  "Aborts if the phone does not reboot. " + NO_MISC),
          function("write_firmware_image", Form.of(only(V2_1), FILE, FIRMWARE_TYPE))
              .with(CHANGES_DEVICE)
              .does(
                  "Asks the bootloader to install a \"radio\" or \"hboot\" image after the script has ended.",
                  "An empty argument aborts."));

  private LanguageFunctions() {}
}
