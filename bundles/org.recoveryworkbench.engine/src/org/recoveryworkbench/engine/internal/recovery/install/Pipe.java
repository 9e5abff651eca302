package org.recoveryworkbench.engine.internal.recovery.install;

import static org.recoveryworkbench.core.internal.Releases.since;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.recovery.session.Display;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;

/** Recovery's end of the updater's command pipe; see try_update_binary in install.cpp. */
final class Pipe {
  /** The part of the progress bar that follows verification. */
  static final double UPDATER_SHARE = 0.75;

  private static final int LONGEST_PIECE = 1023;
  private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)");

  /** The commands, which are written in lower case. */
  enum Command {
    PROGRESS(Releases.ALL),
    SET_PROGRESS(Releases.ALL),
    UI_PRINT(Releases.ALL),
    WIPE_CACHE(since(Release.V4_1)),
    CLEAR_DISPLAY(since(Release.V4_1)),
    ENABLE_REBOOT(since(Release.V5_0)),
    RETRY_UPDATE(since(Release.V7_0)),
    LOG(since(Release.V7_0)),
    FIRMWARE(RecoveryTrait.FIRMWARE_IN_CACHE.releases()),
    SPECIAL_FACTORY_RESET(RecoveryTrait.MEDIATEK_VARIANT.releases());

    private final Releases releases;

    Command(Releases releases) {
      this.releases = releases;
    }
  }

  private final Session session;
  private final Display display;
  private final InstallRecord record;
  private final Set<Command> received = EnumSet.noneOf(Command.class);
  private final List<String> firmwareRequests = new ArrayList<>();

  Pipe(Session session, InstallRecord record) {
    this.session = session;
    this.display = session.display();
    this.record = record;
  }

  synchronized void read(String line) {
    session.events().emit(new RunEvent.Piped(line));
    byte[] bytes = ByteText.encode(line);
    for (int at = 0; at < bytes.length; at += LONGEST_PIECE) {
      String piece = ByteText.decode(bytes, at, Math.min(LONGEST_PIECE, bytes.length - at));
      piece.lines().filter(text -> !text.isBlank()).forEach(this::obey);
    }
    display.checkRebootKey();
  }

  /** Ends a line that the updater left open. */
  synchronized void close() {
    if (!display.openLine().isEmpty()) {
      endLine();
    }
  }

  synchronized boolean received(Command command) {
    return received.contains(command);
  }

  /** Returns the arguments of each {@code firmware} command. */
  synchronized List<String> firmwareRequests() {
    return List.copyOf(firmwareRequests);
  }

  private void obey(String line) {
    String[] parts = line.split(" ", 2);
    String rest = parts.length == 2 ? parts[1] : "";
    Optional<Command> command = named(parts[0]);
    if (command.isEmpty()) {
      display.error("unknown command [" + parts[0] + "]");
      return;
    }
    received.add(command.get());
    switch (command.get()) {
      case PROGRESS ->
          number(parts[0], rest).ifPresent(share -> display.openSegment(share * UPDATER_SHARE));
      case SET_PROGRESS -> number(parts[0], rest).ifPresent(display::setProgress);
      case UI_PRINT -> print(rest);
      case CLEAR_DISPLAY -> display.clearPicture();
      case ENABLE_REBOOT -> display.enableRebootKey(true);
      case LOG -> record.add(rest.strip());
      case FIRMWARE -> firmwareRequests.add(rest);
      default -> {
        // The others are requests, which count once the updater has ended.
      }
    }
  }

  private Optional<Command> named(String word) {
    return Stream.of(Command.values())
        .filter(command -> command.name().toLowerCase(Locale.ROOT).equals(word))
        .filter(command -> command.releases.contains(session.release()))
        .filter(command -> command != Command.SPECIAL_FACTORY_RESET || session.isMediaTek())
        .findFirst();
  }

  private OptionalDouble number(String command, String arguments) {
    Matcher number = NUMBER.matcher(arguments.strip());
    if (number.lookingAt()) {
      return OptionalDouble.of(Double.parseDouble(number.group()));
    }
    if (!session.has(RecoveryTrait.CHECKS_PIPE_NUMBERS)) {
      return OptionalDouble.of(0);
    }
    display.error("invalid \"%s\" parameters: %1$s %s".formatted(command, arguments));
    return OptionalDouble.empty();
  }

  private void print(String text) {
    if (session.has(RecoveryTrait.WHOLE_PRINTED_LINES)) {
      display.show(text.strip());
    } else if (text.isEmpty()) {
      endLine();
    } else {
      display.append(text);
    }
  }

  private void endLine() {
    if (!session.has(RecoveryTrait.UPDATER_LOGS_PRINTS)) {
      session.log().add(display.openLine());
    }
    display.endLine();
  }
}
