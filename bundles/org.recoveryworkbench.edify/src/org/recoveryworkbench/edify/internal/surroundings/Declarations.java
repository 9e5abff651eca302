package org.recoveryworkbench.edify.internal.surroundings;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.language.internal.Fix;

/**
 * The vendor functions that are declared for a script: around it, or in it with {@code #
 * rwb:function NAME}.
 */
public final class Declarations {
  private static final String WORD = "rwb:function";
  private static final Pattern COMMENT =
      Pattern.compile("#[ \t]*+" + WORD + "[ \t]([\\w:/., \t]*+)");

  private final Map<String, DeclaredFunction> byName = new TreeMap<>();

  public Declarations(Surroundings surroundings, String text) {
    Matcher comment = COMMENT.matcher(text);
    while (comment.find()) {
      for (String name : comment.group(1).split("[, \t]+")) {
        if (!name.isEmpty()) {
          byName.put(name, DeclaredFunction.named(name, Optional.empty()));
        }
      }
    }
    surroundings.declared().forEach(function -> byName.put(function.name(), function));
  }

  /** Returns the fix that declares a function at the top of the script. */
  public static Fix fix(String name) {
    return Fix.insert(
        "Declare '" + name + "' as a vendor function", 0, "# " + WORD + " " + name + "\n");
  }

  public Optional<DeclaredFunction> find(String name) {
    DeclaredFunction function = byName.get(name);
    return function == null ? Optional.empty() : Optional.of(function);
  }

  public Collection<DeclaredFunction> all() {
    return byName.values();
  }
}
