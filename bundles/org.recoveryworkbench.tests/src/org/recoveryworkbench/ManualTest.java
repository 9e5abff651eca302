package org.recoveryworkbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.recoveryworkbench.testing.Reference;

class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");

  @Test
  void everyLinkLeadsSomewhereAndTheReadmeListsEveryPage() throws IOException {
    Path root = Reference.repository();
    Path readme = root.resolve("README.md");
    List<Path> pages = pagesBelow(root.resolve("docs"));
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      if (!Files.readString(readme).contains("(docs/" + page.getFileName() + ")")) {
        broken.add("README.md lacks " + page.getFileName());
      }
    }
    pages.add(readme);
    pages.addAll(pagesBelow(root.resolve("examples")));
    for (Path page : pages) {
      Matcher link = LINK.matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !hasHeading(target, link.group(2)))) {
          broken.add(root.relativize(page) + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<Path> pagesBelow(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder, 2)) {
      return new ArrayList<>(tree.filter(file -> file.toString().endsWith(".md")).toList());
    }
  }

  private static boolean hasHeading(Path page, String anchor) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .anyMatch(anchor::equals);
  }
}
