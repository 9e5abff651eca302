package org.recoveryworkbench.fstab.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.language.internal.Help;

/**
 * A type, a flag or a mount point.
 *
 * @param since the number of the first Android release that knows it, which need not have a
 *     profile; empty if every early one does
 * @param until likewise the last
 * @param isVendors whether only vendors' builds know it
 */
public record Term(
    String name, ValueForm value, String since, String until, boolean isVendors, String meaning) {

  /** Tells whether a release knows the term. A vendor's build of any release may. */
  public boolean isKnownTo(Release release) {
    double number = Double.parseDouble(release.toString());
    return (since.isEmpty() || Double.parseDouble(since) <= number)
        && (until.isEmpty() || number <= Double.parseDouble(until));
  }

  /** Returns the releases in words, such as {@code Android 10 and later}; empty for all. */
  public String releases() {
    if (since.isEmpty()) {
      return until.isEmpty() ? "" : "Android up to " + until;
    }
    if (until.isEmpty()) {
      return "Android " + since + " and later";
    }
    return "Android " + since + (since.equals(until) ? " only" : " to " + until);
  }

  public Help help() {
    List<String> paragraphs = new ArrayList<>(List.of(meaning));
    if (!value.example().isEmpty()) {
      paragraphs.add("Takes " + value + ".");
    }
    if (!releases().isEmpty()) {
      paragraphs.add(releases() + ".");
    }
    if (isVendors) {
      paragraphs.add("Not known to stock Android.");
    }
    return new Help(name, paragraphs);
  }
}
