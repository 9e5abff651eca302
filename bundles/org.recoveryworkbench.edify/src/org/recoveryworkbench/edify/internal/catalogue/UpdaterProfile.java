package org.recoveryworkbench.edify.internal.catalogue;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait;

/**
 * What is known about the update-binary that will run a script.
 *
 * @param releases those that it may come from: one, or several where nothing tells them apart
 * @param functions the names that it is taken to have
 * @param complete whether they were read from the binary, so that it surely has no other
 */
public record UpdaterProfile(Releases releases, Set<String> functions, boolean complete) {
  /** Accepts what any release accepts. */
  public static UpdaterProfile any() {
    return new UpdaterProfile(Releases.ALL, names(function -> true), false);
  }

  /** Returns AOSP's updater of a release. */
  public static UpdaterProfile stock(Release release) {
    return new UpdaterProfile(
        Releases.only(release), names(function -> function.releases().contains(release)), false);
  }

  /** Returns the updater of LineageOS or TWRP, which kept the file functions that AOSP removed. */
  public static UpdaterProfile custom(Release release) {
    return stock(release)
        .with(
            names(
                function ->
                    function.has(Trait.KEPT_BY_CUSTOM_ROMS)
                        && Releases.since(function.releases().first()).contains(release)));
  }

  /** Returns an updater whose function names were read from its binary. */
  public static UpdaterProfile read(Release release, Set<String> functions) {
    return new UpdaterProfile(Releases.only(release), Set.copyOf(functions), true);
  }

  /** Returns this updater with more functions. */
  public UpdaterProfile with(Collection<String> more) {
    Set<String> all = new HashSet<>(functions);
    all.addAll(more);
    return new UpdaterProfile(releases, Set.copyOf(all), complete);
  }

  public boolean has(String function) {
    return functions.contains(function);
  }

  /** Returns the release to evaluate with: the newest that it may be. */
  public Release release() {
    return releases.last();
  }

  /**
   * Tells whether the updater has a trait of these releases, whichever of its own it comes from.
   */
  public boolean isSurely(Releases trait) {
    return trait.contains(releases.first()) && trait.contains(releases.last());
  }

  /** Returns the forms that this updater may take, oldest first. */
  public List<Form> forms(FunctionSpec function) {
    List<Form> possible =
        function.forms().stream()
            .filter(
                form ->
                    form.releases().contains(releases.first())
                        || releases.contains(form.releases().first()))
            .toList();
    return possible.isEmpty() ? function.forms(release()) : possible;
  }

  private static Set<String> names(Predicate<FunctionSpec> wanted) {
    return Catalogue.all().stream()
        .filter(function -> !function.has(Trait.VENDOR) && wanted.test(function))
        .map(FunctionSpec::name)
        .collect(Collectors.toUnmodifiableSet());
  }
}
