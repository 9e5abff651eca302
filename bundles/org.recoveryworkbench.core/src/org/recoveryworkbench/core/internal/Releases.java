package org.recoveryworkbench.core.internal;

/** An unbroken run of releases; both ends belong to it. */
public record Releases(Release first, Release last) {
  public static final Releases ALL = new Releases(Release.V2_1, Release.latest());

  public static Releases since(Release first) {
    return new Releases(first, Release.latest());
  }

  public static Releases upTo(Release last) {
    return new Releases(ALL.first, last);
  }

  public static Releases between(Release first, Release last) {
    return new Releases(first, last);
  }

  public static Releases only(Release release) {
    return new Releases(release, release);
  }

  public boolean contains(Release release) {
    return first.compareTo(release) <= 0 && release.compareTo(last) <= 0;
  }

  /** Returns the run in words: {@code 4.4}, {@code 4.4 to 7.1}, {@code 8.0 and later}. */
  @Override
  public String toString() {
    if (first == last) {
      return first.toString();
    }
    return last == Release.latest() ? first + " and later" : first + " to " + last;
  }
}
