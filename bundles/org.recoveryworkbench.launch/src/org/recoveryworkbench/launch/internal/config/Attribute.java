package org.recoveryworkbench.launch.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.recoveryworkbench.launch.internal.LaunchIds;
import org.recoveryworkbench.launch.internal.Statuses;

/**
 * One typed attribute of a launch configuration. It is stored as a string, and only where it
 * differs from its default, so a default is part of the format.
 */
public final class Attribute<T> {
  private final String name;
  private final T fallback;
  private final Function<String, Optional<T>> parser;
  private final Function<T, String> printer;

  private Attribute(
      String name, T fallback, Function<String, Optional<T>> parser, Function<T, String> printer) {
    this.name = name;
    this.fallback = fallback;
    this.parser = parser;
    this.printer = printer;
  }

  static Attribute<String> text(String name) {
    return new Attribute<String>(name, "", Optional::of, String::strip);
  }

  static Attribute<List<String>> lines(String name) {
    return new Attribute<List<String>>(
        name,
        List.of(),
        text -> Optional.of(text.lines().map(String::strip).filter(l -> !l.isEmpty()).toList()),
        lines -> String.join("\n", lines));
  }

  static Attribute<Boolean> flag(String name, boolean fallback) {
    return oneOf(name, fallback, List.of(true, false), Object::toString);
  }

  /** Stores {@code WIPE_CACHE} as {@code wipe-cache}. */
  static <E extends Enum<E>> Attribute<E> choice(String name, E fallback) {
    return oneOf(
        name,
        fallback,
        List.of(fallback.getDeclaringClass().getEnumConstants()),
        constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private static <T> Attribute<T> oneOf(
      String name, T fallback, List<T> values, Function<T, String> printer) {
    return new Attribute<T>(
        name,
        fallback,
        text -> values.stream().filter(value -> printer.apply(value).equals(text)).findFirst(),
        printer);
  }

  public T fallback() {
    return fallback;
  }

  public T get(ILaunchConfiguration configuration) throws CoreException {
    Object stored = configuration.getAttributes().get(key());
    if (stored == null) {
      return fallback;
    }
    return parser
        .apply(stored.toString())
        .orElseThrow(
            () ->
                Statuses.error("'%s' is not a value of the attribute %s.".formatted(stored, name)));
  }

  public void set(ILaunchConfigurationWorkingCopy configuration, T value) {
    String text = printer.apply(value);
    if (text.equals(printer.apply(fallback))) {
      configuration.removeAttribute(key());
    } else {
      configuration.setAttribute(key(), text);
    }
  }

  private String key() {
    return LaunchIds.PLUGIN + "." + name;
  }
}
