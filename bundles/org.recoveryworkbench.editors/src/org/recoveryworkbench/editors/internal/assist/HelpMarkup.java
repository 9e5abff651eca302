package org.recoveryworkbench.editors.internal.assist;

import org.recoveryworkbench.language.internal.Help;

/** Writes help in the small HTML that JFace's pop-ups read. The user's text stays text. */
final class HelpMarkup {
  private HelpMarkup() {}

  static String of(Help help) {
    StringBuilder html = new StringBuilder("<b>" + escape(help.title()) + "</b>");
    help.paragraphs().forEach(paragraph -> html.append("<br><br>").append(escape(paragraph)));
    return html.toString();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\n", "<br>");
  }
}
