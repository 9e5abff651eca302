package org.recoveryworkbench.engine.internal.recovery;

import java.io.IOException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.BootCommand;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.cachefiles.CommandFile;
import org.recoveryworkbench.engine.internal.recovery.install.Installer;
import org.recoveryworkbench.engine.internal.recovery.options.Argument;
import org.recoveryworkbench.engine.internal.recovery.options.Options;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.recovery.session.Orders;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryLog;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.fstab.internal.table.Objection;
import org.recoveryworkbench.fstab.internal.table.Volume;

/** What recovery does before its job: it finds its arguments, and logs what it knows. */
final class Startup {
  private static final DateTimeFormatter CTIME =
      DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss yyyy", Locale.US).withZone(ZoneOffset.UTC);

  private final Session session;
  private final RecoveryLog log;

  Startup(Session session) {
    this.session = session;
    this.log = session.log();
  }

  Orders run(List<String> commandLine) throws IOException {
    String pid = session.has(RecoveryTrait.LOGS_PID) ? "(pid 1) " : "";
    log.add("Starting recovery " + pid + "on " + CTIME.format(session.machine().clock().instant()));
    logVolumeTable();
    if (session.isQualcomm()) {
      session.inCache(
          "create " + CachePaths.FOLDER,
          () -> session.files().createDirectories(CachePaths.FOLDER, 0777));
    }
    session.archive().rotateAtStart();

    Bcb found = session.misc().read();
    List<String> words = findArguments(commandLine, found);
    session.storeArguments(words, "writes its arguments back");
    Options options = parse(words.isEmpty() ? impliedBy(found) : words);
    Orders orders = new Orders(words, options, locale(options));
    announce(orders, found.get(BcbField.STAGE));
    return orders;
  }

  private void logVolumeTable() throws IOException {
    for (Objection objection : session.machine().device().volumes().objections(session.release())) {
      session.events().warn("fstab " + objection + " The run reads it as it was meant.");
    }
    log.add("recovery filesystem table");
    log.add("=========================");
    int index = 0;
    for (Volume volume : session.volumes().table().volumes()) {
      log.add(
          "  "
              + index++
              + " "
              + String.join(" ", volume.mountPoint(), volume.type(), volume.device())
              + " "
              + volume.length());
    }
    log.add("");
  }

  /** The first source that has an argument wins; see get_args in recovery.cpp. */
  private List<String> findArguments(List<String> commandLine, Bcb bcb) throws IOException {
    logField("Boot command", bcb.get(BcbField.COMMAND));
    logField("Boot status", bcb.get(BcbField.STATUS));
    if (!commandLine.isEmpty()) {
      return commandLine;
    }
    if (!bcb.arguments().isEmpty()) {
      log.info("Got arguments from boot message");
      return bcb.arguments();
    }
    if (bcb.isMalformed()) {
      session.display().error("Bad boot message");
      session
          .events()
          .warn(
              "The recovery field of the control block does not start with the line 'recovery', so recovery ignores it.");
    }
    Optional<byte[]> bytes = session.readCacheFile(CachePaths.COMMAND);
    if (bytes.isEmpty()) {
      return List.of();
    }
    CommandFile file = CommandFile.parse(bytes.get(), session.release());
    file.warnings().forEach(session.events()::warn);
    log.info("Got arguments from " + CachePaths.COMMAND);
    return file.arguments();
  }

  private List<String> impliedBy(Bcb bcb) {
    return switch (bcb.command()
        .filter(command -> command.in(session.release()))
        .orElse(BootCommand.BOOT_RECOVERY)) {
      case BOOT_FASTBOOT -> List.of(RecoveryOption.FASTBOOT.toString());
      case BOOT_RESCUE -> List.of(RecoveryOption.RESCUE.toString());
      default -> List.of();
    };
  }

  private Options parse(List<String> words) {
    Options options = Options.parse(words, session.release());
    options.warnings().forEach(session.events()::warn);
    options.arguments().stream()
        .filter(Argument::isInvalid)
        .forEach(invalid -> session.display().error("Invalid command argument"));
    return options;
  }

  private String locale(Options options) throws IOException {
    Optional<String> given = options.value(RecoveryOption.LOCALE).filter(tag -> !tag.isEmpty());
    if (given.isPresent() || !RecoveryOption.LOCALE.in(session.release())) {
      return given.orElse("");
    }
    if (session.has(RecoveryTrait.IGNORES_LAST_LOCALE)) {
      return "en_US";
    }
    return session
        .readCacheFile(CachePaths.LAST_LOCALE)
        .map(bytes -> ByteText.decode(bytes).replaceAll("\\s", ""))
        .filter(tag -> !tag.isEmpty())
        .orElse(session.has(RecoveryTrait.DEFAULT_LOCALE) ? "en-US" : "");
  }

  private void announce(Orders orders, String storedStage) {
    Optional<String> stages = orders.options().value(RecoveryOption.STAGES);
    String stage = storedStage.isEmpty() && stages.isPresent() ? "1/" + stages.get() : storedStage;
    session.display().setStage(stage);
    if (RecoveryOption.LOCALE.in(session.release())) {
      log.add("locale is [" + orNull(orders.locale()) + "]");
      log.add("stage is [" + stage + "]");
    }
    if (RecoveryOption.REASON.in(session.release())) {
      log.add("reason is [" + orNull(orders.reason()) + "]");
    }
    log.add(
        Stream.concat(Stream.of(session.programPath()), orders.words().stream())
            .map(word -> " \"" + word + "\"")
            .collect(Collectors.joining("", "Command:", "")));
    log.add("");
    session.kernel().properties().forEach((key, value) -> log.add(key + "=" + value));
    log.add("");
    if (session.has(RecoveryTrait.API_AT_START)) {
      session.display().print(Installer.SUPPORTED_API);
    }
  }

  private void logField(String label, String text) {
    if (!text.isEmpty()) {
      log.info(label + ": " + text);
    }
  }

  private static String orNull(String text) {
    return text.isEmpty() ? "(null)" : text;
  }
}
