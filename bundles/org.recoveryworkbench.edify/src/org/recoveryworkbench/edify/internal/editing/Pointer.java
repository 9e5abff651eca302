package org.recoveryworkbench.edify.internal.editing;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.edify.internal.catalogue.ArgumentKind;
import org.recoveryworkbench.edify.internal.catalogue.Attribute;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.Form;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.surroundings.Declarations;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView.Volume;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Literal;
import org.recoveryworkbench.edify.internal.validation.Argument;
import org.recoveryworkbench.language.internal.Help;
import org.recoveryworkbench.language.internal.Hover;
import org.recoveryworkbench.language.internal.Link;
import org.recoveryworkbench.language.internal.Span;

/** The function's name or the argument under the mouse, with its help and where it leads. */
final class Pointer {
  private static final Set<ArgumentKind> PATHS =
      EnumSet.of(ArgumentKind.MOUNT_POINT, ArgumentKind.PATH, ArgumentKind.WRITTEN_PATH);

  private final Surroundings surroundings;
  private final Script script;
  private final Call call;
  private final Optional<Argument> argument;

  private Pointer(
      Surroundings surroundings, Script script, Call call, Optional<Argument> argument) {
    this.surroundings = surroundings;
    this.script = script;
    this.call = call;
    this.argument = argument;
  }

  static Optional<Pointer> at(Script script, int offset, Surroundings surroundings) {
    Expression node = Trees.nodeAt(script.root(), offset);
    if (node instanceof Call call && Trees.span(call.getName()).touches(offset)) {
      return Optional.of(new Pointer(surroundings, script, call, Optional.empty()));
    }
    if (node instanceof Literal && node.eContainer() instanceof Call call) {
      List<Form> forms =
          Catalogue.find(Trees.name(call)).map(surroundings.updater()::forms).orElse(List.of());
      return Argument.of(call, forms).stream()
          .filter(argument -> argument.node() == node)
          .findFirst()
          .map(argument -> new Pointer(surroundings, script, call, Optional.of(argument)));
    }
    return Optional.empty();
  }

  Optional<Hover> hover() {
    Optional<Help> help =
        argument.isPresent()
            ? Optional.of(valueHelp(argument.get()).orElseGet(() -> parameterHelp(argument.get())))
            : Catalogue.find(Trees.name(call))
                .map(function -> Helps.of(function, surroundings.updater()))
                .or(() -> declared().map(DeclaredFunction::help));
    return help.map(found -> new Hover(span(), found));
  }

  Optional<Link> link() {
    if (argument.isEmpty()) {
      return declared()
          .flatMap(
              function -> function.source().map(file -> new Link(span(), file, function.line())));
    }
    if (namesEntry(argument.get())) {
      return surroundings
          .contents()
          .flatMap(contents -> contents.hostFile(value()))
          .map(file -> new Link(span(), file, 0));
    }
    return surroundings
        .device()
        .flatMap(
            device ->
                volume(device)
                    .filter(volume -> volume.line() > 0)
                    .map(volume -> new Link(span(), device.fstab(), volume.line())));
  }

  private Optional<Help> valueHelp(Argument pointed) {
    String value = value();
    boolean metadataMode =
        pointed.parameter() == Parameter.VALUE
            && pointed.index() > 0
            && Trees.constant(call.getArguments().get(pointed.index() - 1))
                .orElse("")
                .endsWith("mode");
    if (pointed.kind() == ArgumentKind.MODE || metadataMode) {
      return Optional.of(Helps.ofMode(value));
    }
    return switch (pointed.kind()) {
      case METADATA_KEY ->
          Attribute.withKey(value).map(attribute -> Help.of(value, attribute.help()));
      case PROPERTY -> surroundings.device().map(device -> Helps.ofProperty(value, device));
      case PACKAGE_FILE ->
          surroundings
              .contents()
              .map(contents -> contents.size(value))
              .filter(OptionalLong::isPresent)
              .map(
                  size ->
                      Help.of(
                          value,
                          "An entry of the package, of " + Sizes.describe(size.getAsLong()) + "."));
      default -> surroundings.device().flatMap(this::volume).map(Helps::of);
    };
  }

  private Help parameterHelp(Argument pointed) {
    Help function =
        Helps.of(Catalogue.find(Trees.name(call)).orElseThrow(), surroundings.updater());
    return Help.of(
        function.title(),
        "This is the argument '" + pointed.parameter() + "'.",
        function.paragraphs().get(0));
  }

  private Optional<Volume> volume(DeviceView device) {
    Argument pointed = argument.orElseThrow();
    return pointed
        .location()
        .or(() -> pointed.value().filter(name -> pointed.kind() == ArgumentKind.LOGICAL_PARTITION))
        .flatMap(device::volumeAt)
        .or(() -> PATHS.contains(pointed.kind()) ? holderOf(value(), device) : Optional.empty());
  }

  private static Optional<Volume> holderOf(String path, DeviceView device) {
    return device.volumes().stream()
        .filter(volume -> volume.mountPoint().startsWith("/"))
        .filter(volume -> (path + "/").startsWith(volume.mountPoint() + "/"))
        .max(Comparator.comparingInt(volume -> volume.mountPoint().length()));
  }

  private static boolean namesEntry(Argument pointed) {
    return pointed.kind() == ArgumentKind.PACKAGE_FILE
        || pointed.kind() == ArgumentKind.PACKAGE_FOLDER;
  }

  private Optional<DeclaredFunction> declared() {
    return new Declarations(surroundings, script.text()).find(Trees.name(call));
  }

  private String value() {
    return argument.flatMap(Argument::value).orElse("");
  }

  private Span span() {
    return Trees.span(argument.map(Argument::node).orElse(call.getName()));
  }
}
