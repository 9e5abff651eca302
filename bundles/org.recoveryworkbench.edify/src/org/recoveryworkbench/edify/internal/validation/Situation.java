package org.recoveryworkbench.edify.internal.validation;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * What is known at one point of one way through a script. Immutable.
 *
 * @param mounts by mount point; of any other point nothing is known
 * @param progress the least that show_progress can have added up to
 */
record Situation(boolean reachable, Map<String, Situation.Mount> mounts, double progress) {
  static final Situation UNREACHABLE = new Situation(false, Map.of(), 0);

  private static final int MOST_MOUNT_POINTS = 64;

  /** The state of a mount point. */
  enum State {
    /** The script has not mounted it. A custom recovery may have. */
    UNTOUCHED,
    UNMOUNTED,
    /** Some ways to here mount it and some do not. */
    SOMETIMES,
    MOUNTED
  }

  /** A mount point, with what the script mounted there; "" where that is not known. */
  record Mount(State state, String fileSystem, String location) {
    static Mount of(State state) {
      return new Mount(state, "", "");
    }
  }

  Optional<Mount> mount(String point) {
    Mount mount = mounts.get(point);
    return mount == null ? Optional.empty() : Optional.of(mount);
  }

  boolean is(String point, State state) {
    return mount(point).filter(mount -> mount.state() == state).isPresent();
  }

  Situation with(String point, Mount mount) {
    if (!reachable || (mounts.size() >= MOST_MOUNT_POINTS && !mounts.containsKey(point))) {
      return this;
    }
    Map<String, Mount> changed = new TreeMap<>(mounts);
    changed.put(point, mount);
    return new Situation(true, changed, progress);
  }

  Situation forgetting(String point) {
    Map<String, Mount> changed = new TreeMap<>(mounts);
    changed.remove(point);
    return new Situation(reachable, changed, progress);
  }

  Situation forgettingMounts() {
    return new Situation(reachable, Map.of(), progress);
  }

  Situation withProgress(double total) {
    return new Situation(reachable, mounts, total);
  }

  /** Returns what holds where two ways meet. */
  Situation or(Situation other) {
    if (this == other || !other.reachable) {
      return this;
    }
    if (!reachable) {
      return other;
    }
    Map<String, Mount> merged = new TreeMap<>();
    mounts.forEach(
        (point, mine) ->
            other
                .mount(point)
                .flatMap(theirs -> merge(mine, theirs))
                .ifPresent(mount -> merged.put(point, mount)));
    return new Situation(true, merged, Math.min(progress, other.progress));
  }

  private static Optional<Mount> merge(Mount one, Mount other) {
    if (one.equals(other)) {
      return Optional.of(one);
    }
    Set<State> states = EnumSet.of(one.state(), other.state());
    if (!states.contains(State.MOUNTED)) {
      return Optional.of(
          Mount.of(states.contains(State.SOMETIMES) ? State.SOMETIMES : State.UNTOUCHED));
    }
    return Optional.of(Mount.of(states.size() == 1 ? State.MOUNTED : State.SOMETIMES));
  }
}
