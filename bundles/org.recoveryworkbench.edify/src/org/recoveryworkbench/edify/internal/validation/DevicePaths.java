package org.recoveryworkbench.edify.internal.validation;

import java.util.ArrayDeque;
import java.util.Deque;

/** Works on the paths of a device, as text. */
final class DevicePaths {
  private DevicePaths() {}

  /** Returns the path from the root, where an updater runs, without '.', '..' or a spare '/'. */
  static String normalise(String path) {
    if (path.startsWith("/")
        && !path.endsWith("/")
        && !path.contains("//")
        && !path.contains("/.")) {
      return path;
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/")) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return "/" + String.join("/", parts);
  }

  /** Tells whether a normal path is a folder or lies below it. */
  static boolean isWithin(String path, String folder) {
    return path.startsWith(folder)
        && (path.length() == folder.length() || path.charAt(folder.length()) == '/');
  }

  static String lastPart(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
