package org.gfrft.report.page;

import org.gfrft.report.render.PlainText;

/** Builds markup. Text and attribute values can only go in escaped. */
final class Html {
  private final StringBuilder markup = new StringBuilder();

  /** Adds an element around others. Attributes are names and values in turn. */
  void element(String tag, Runnable content, String... attributes) {
    markup.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      markup.append(' ').append(attributes[i]).append("=\"");
      markup.append(escape(attributes[i + 1])).append('"');
    }
    markup.append('>');
    content.run();
    markup.append("</").append(tag).append(">\n");
  }

  /** Adds an element around text. */
  void text(String tag, String text, String... attributes) {
    element(tag, () -> markup.append(escape(text)), attributes);
  }

  /** Adds text that may break after a slash, as in a method's name. */
  void breakable(String text) {
    markup.append(escape(text).replace("/", "/<wbr>"));
  }

  /** Adds a paragraph, unless it would be empty. */
  void paragraph(String text, String style) {
    if (!text.isEmpty()) {
      text("p", text, "class", style);
    }
  }

  void list(Iterable<String> items, String style) {
    element("ul", () -> items.forEach(item -> text("li", item)), "class", style);
  }

  static String escape(String text) {
    return PlainText.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
