package org.recoveryworkbench.edify.internal.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.edify.internal.catalogue.ArgumentKind;
import org.recoveryworkbench.edify.internal.catalogue.Attribute;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.Form;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.surroundings.Declarations;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView.Volume;
import org.recoveryworkbench.edify.internal.surroundings.PackageView;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings;
import org.recoveryworkbench.edify.internal.syntax.Literals;
import org.recoveryworkbench.edify.internal.syntax.TokenKind;
import org.recoveryworkbench.language.internal.Completion;
import org.recoveryworkbench.language.internal.Help;
import org.recoveryworkbench.language.internal.Kind;
import org.recoveryworkbench.language.internal.Snippet;

/**
 * Proposes what may be typed at the caret: values that suit the parameter, then functions, keywords
 * and templates.
 */
final class Proposals {
  private static final int MOST_ENTRIES = 300;
  private static final List<String> USUAL_PROPERTIES =
      List.of(
          "ro.product.device",
          "ro.build.product",
          "ro.build.fingerprint",
          "ro.build.date.utc",
          "ro.bootloader",
          "ro.boot.slot_suffix");
  private static final Set<ArgumentKind> UNQUOTED =
      EnumSet.of(
          ArgumentKind.EXPRESSION,
          ArgumentKind.INTEGER,
          ArgumentKind.FRACTION,
          ArgumentKind.MODE,
          ArgumentKind.BLOB,
          ArgumentKind.DATA);

  private final String text;
  private final Caret caret;
  private final Surroundings surroundings;
  private final String typed;
  private final Map<String, Completion> found = new LinkedHashMap<>();

  private Proposals(String text, Caret caret, Surroundings surroundings) {
    this.text = text;
    this.caret = caret;
    this.surroundings = surroundings;
    typed = text.substring(caret.typed().start(), caret.typed().end()).toLowerCase(Locale.ROOT);
  }

  static List<Completion> at(String text, Caret caret, Surroundings surroundings) {
    Proposals proposals = new Proposals(text, caret, surroundings);
    if (caret.expectation().accepts(TokenKind.WORD)) {
      proposals.parameter().ifPresent(proposals::addValues);
      if (!caret.inString()) {
        proposals.addFunctions();
        proposals.addTemplates();
      }
    }
    if (!caret.inString()) {
      proposals.addKeywords();
    }
    return proposals.found.values().stream()
        .sorted(Comparator.comparing(proposal -> !proposals.startsAsTyped(proposal.label())))
        .toList();
  }

  private Optional<Parameter> parameter() {
    return Catalogue.find(caret.function())
        .flatMap(function -> newestForm(function).parameterAt(caret.argument()));
  }

  private void addValues(Parameter parameter) {
    switch (parameter.kind()) {
      case PACKAGE_FILE, PACKAGE_FOLDER ->
          surroundings
              .contents()
              .ifPresent(
                  contents -> addEntries(contents, parameter.kind() == ArgumentKind.PACKAGE_FILE));
      case BLOCK_DEVICE, LOCATION -> addDevices();
      case MTD_NAME, LOGICAL_PARTITION ->
          volumes().forEach(volume -> addVolume(volume.name(), Kind.DEVICE, volume));
      case MOUNT_POINT, PATH -> addMountPoints();
      case WRITTEN_PATH -> {
        addMountPoints();
        if (caret.function().equals("package_extract_file")) {
          addDevices();
        }
      }
      case PROPERTY -> addProperties();
      case FILE_SYSTEM -> addWords("ext4", "f2fs", "vfat", "yaffs2", "ubifs");
      case PARTITION_TYPE -> addWords("EMMC", "MTD", "UBI");
      case METADATA_KEY ->
          Stream.of(Attribute.values())
              .forEach(
                  key ->
                      addValue(
                          key.key(), "", Kind.VALUE, Optional.of(Help.of(key.key(), key.help()))));
      default -> {}
    }
  }

  /** Proposes one level of the package at a time, as a shell does. */
  private void addEntries(PackageView contents, boolean files) {
    String written = text.substring(caret.typed().start(), caret.typed().end());
    String folder = written.substring(0, written.lastIndexOf('/') + 1);
    String name = contents.names().higher(folder);
    while (name != null && name.startsWith(folder) && found.size() < MOST_ENTRIES) {
      int slash = name.indexOf('/', folder.length());
      if (slash >= 0) {
        addValue(name.substring(0, files ? slash + 1 : slash), "", Kind.FOLDER, Optional.empty());
        name = contents.names().ceiling(name.substring(0, slash) + (char) ('/' + 1));
      } else {
        if (files) {
          OptionalLong size = contents.size(name);
          addValue(
              name,
              size.isPresent() ? Sizes.describe(size.getAsLong()) : "",
              Kind.FILE,
              Optional.empty());
        }
        name = contents.names().higher(name);
      }
    }
  }

  private void addDevices() {
    volumes().forEach(volume -> addVolume(volume.device(), Kind.DEVICE, volume));
  }

  private void addMountPoints() {
    volumes().stream()
        .filter(volume -> !volume.raw() && volume.mountPoint().startsWith("/"))
        .forEach(volume -> addVolume(volume.mountPoint(), Kind.MOUNT_POINT, volume));
    if (surroundings.device().isEmpty()) {
      List.of("/system", "/vendor", "/data", "/cache")
          .forEach(point -> addValue(point, "", Kind.MOUNT_POINT, Optional.empty()));
    }
  }

  private void addProperties() {
    surroundings
        .device()
        .ifPresent(
            device ->
                new TreeMap<>(device.properties())
                    .forEach(
                        (key, value) ->
                            addValue(
                                key,
                                value,
                                Kind.PROPERTY,
                                Optional.of(Helps.ofProperty(key, device)))));
    USUAL_PROPERTIES.forEach(key -> addValue(key, "", Kind.PROPERTY, Optional.empty()));
  }

  private void addWords(String... words) {
    Stream.of(words).forEach(word -> addValue(word, "", Kind.VALUE, Optional.empty()));
  }

  private void addVolume(String value, Kind kind, Volume volume) {
    addValue(value, Sizes.describe(volume.size()), kind, Optional.of(Helps.of(volume)));
  }

  private void addValue(String value, String detail, Kind kind, Optional<Help> help) {
    String quoted = Literals.quote(value);
    add(
        value,
        detail,
        kind,
        Snippet.literal(caret.inString() ? quoted.substring(1, quoted.length() - 1) : quoted),
        help);
  }

  private void addFunctions() {
    Declarations declarations = new Declarations(surroundings, text);
    Set<String> names = new TreeSet<>(surroundings.updater().functions());
    declarations.all().forEach(function -> names.add(function.name()));
    for (String name : names) {
      Optional<FunctionSpec> known = Catalogue.find(name);
      Optional<Help> help =
          known
              .map(function -> Helps.of(function, surroundings.updater()))
              .or(() -> declarations.find(name).map(DeclaredFunction::help));
      String arguments =
          known
              .map(this::placeholders)
              .orElse(
                  declarations
                          .find(name)
                          .filter(function -> function.maxArguments() == 0)
                          .isPresent()
                      ? ""
                      : "${arguments}");
      Snippet snippet =
          text.startsWith("(", caret.typed().end())
              ? Snippet.literal(name)
              : Snippet.of(name + "(" + arguments + ")");
      add(
          name,
          help.map(Help::title)
              .map(title -> title.substring(Math.max(0, title.indexOf('('))))
              .orElse(""),
          Kind.FUNCTION,
          snippet,
          help);
    }
  }

  private String placeholders(FunctionSpec function) {
    Form form = newestForm(function);
    List<Parameter> shown = new ArrayList<>(form.required());
    if (!shown.containsAll(form.repeated())) {
      shown.addAll(form.repeated());
    }
    // Mount options are seldom wanted; the other optional arguments nearly always are.
    form.optional().stream()
        .filter(parameter -> parameter != Parameter.OPTIONS)
        .forEach(shown::add);
    return shown.stream()
        .map(
            parameter ->
                UNQUOTED.contains(parameter.kind())
                    ? "${" + parameter + "}"
                    : "\"${" + parameter + "}\"")
        .collect(Collectors.joining(", "));
  }

  private void addTemplates() {
    if (caret.function().isEmpty()) {
      for (Template template : Template.values()) {
        if (template.suits(surroundings.updater())) {
          Snippet snippet = template.snippet();
          add(
              template.label(),
              template.purpose(),
              Kind.TEMPLATE,
              snippet,
              Optional.of(Help.of(template.purpose(), snippet.text())));
        }
      }
    }
  }

  private void addKeywords() {
    for (TokenKind keyword : List.of(TokenKind.THEN, TokenKind.ELSE, TokenKind.ENDIF)) {
      if (caret.expectation().accepts(keyword)) {
        String word = keyword.name().toLowerCase(Locale.ROOT);
        add(
            word,
            "",
            Kind.KEYWORD,
            Snippet.literal(keyword == TokenKind.ENDIF ? "endif;" : word),
            Optional.empty());
      }
    }
  }

  private void add(String label, String detail, Kind kind, Snippet snippet, Optional<Help> help) {
    if (startsAsTyped(label)
        || (typed.length() > 2 && label.toLowerCase(Locale.ROOT).contains(typed))) {
      found.putIfAbsent(
          kind + label, new Completion(label, detail, kind, caret.typed(), snippet, help));
    }
  }

  private boolean startsAsTyped(String label) {
    return label.regionMatches(true, 0, typed, 0, typed.length());
  }

  private Form newestForm(FunctionSpec function) {
    List<Form> forms = surroundings.updater().forms(function);
    return forms.get(forms.size() - 1);
  }

  private List<Volume> volumes() {
    return surroundings.device().map(DeviceView::volumes).orElse(List.of());
  }
}
