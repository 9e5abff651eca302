package org.recoveryworkbench.language.internal;

import java.util.List;

/** What a hover says: a heading, such as a signature, and paragraphs. All of it is plain text. */
public record Help(String title, List<String> paragraphs) {
  public static Help of(String title, String... paragraphs) {
    return new Help(title, List.of(paragraphs));
  }
}
