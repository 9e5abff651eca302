package org.recoveryworkbench.edify.internal.catalogue;

import java.util.List;
import java.util.Set;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;

/**
 * A function of the catalogue. A release's profile stands for the releases up to the next profile,
 * so 2.1 has what 2.2 added, and 2.3 what 4.0 added.
 *
 * @param forms oldest first
 * @param help what it does and returns
 * @param failure what it does when it cannot
 */
public record FunctionSpec(
    String name, List<Form> forms, Set<Trait> traits, String help, String failure) {
  /** What tools need to know about a function beyond its arguments. */
  public enum Trait {
    /**
     * It can change partitions, files, mounts or what recovery does next; a watch expression may
     * not call it.
     */
    CHANGES_DEVICE,
    /** It reports failure by returning "", and the script goes on. */
    FAILS_SOFTLY,
    /** LineageOS and TWRP kept it after AOSP removed it. */
    KEPT_BY_CUSTOM_ROMS,
    /** Only some makers' updaters have it; AOSP's never did. */
    VENDOR,
    /** It passes over surplus arguments in silence. */
    IGNORES_SURPLUS
  }

  /** Declares a function step by step. */
  static final class Builder {
    private final String name;
    private final List<Form> forms;
    private Set<Trait> traits = Set.of();

    Builder(String name, List<Form> forms) {
      this.name = name;
      this.forms = forms;
    }

    Builder with(Trait... all) {
      traits = Set.of(all);
      return this;
    }

    FunctionSpec does(String help, String failure) {
      return new FunctionSpec(name, forms, traits, help, failure);
    }
  }

  static Builder function(String name, Form... forms) {
    return new Builder(name, List.of(forms));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /**
   * Returns the releases whose stock updater has the function; for a vendor's, those in which it is
   * met.
   */
  public Releases releases() {
    return Releases.between(
        forms.get(0).releases().first(), forms.get(forms.size() - 1).releases().last());
  }

  /**
   * Returns the forms of a release; for an updater that has the function out of its time, the
   * nearest.
   */
  public List<Form> forms(Release release) {
    Releases stock = releases();
    Release nearest =
        stock.contains(release)
            ? release
            : release.compareTo(stock.first()) < 0 ? stock.first() : stock.last();
    return forms.stream().filter(form -> form.releases().contains(nearest)).toList();
  }

  /** Tells whether an updater of this release takes that many arguments. */
  public boolean accepts(Release release, int count) {
    return forms(release).stream().anyMatch(form -> form.accepts(count));
  }
}
