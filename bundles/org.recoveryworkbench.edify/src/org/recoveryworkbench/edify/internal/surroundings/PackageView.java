package org.recoveryworkbench.edify.internal.surroundings;

import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalLong;

/** The package that a script belongs to. */
public interface PackageView {
  /** Returns the entries' names. A folder need not have an entry; if it has, that ends with '/'. */
  NavigableSet<String> names();

  /** Returns an entry's expanded size in bytes, if it is known. */
  OptionalLong size(String entry);

  /** Returns the host's file or folder for a name, if the package is unpacked and has it. */
  Optional<Path> hostFile(String name);

  /** Tells whether any entry lies below a folder, named with or without its final '/'. */
  default boolean hasFolder(String folder) {
    String prefix = folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/";
    String next = names().ceiling(prefix);
    return next != null && next.startsWith(prefix);
  }
}
