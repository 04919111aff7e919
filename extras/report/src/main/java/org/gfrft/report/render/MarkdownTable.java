package org.gfrft.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A table in GitHub's Markdown, which has no spanning cells: a group's title joins its headers. */
final class MarkdownTable {
  private MarkdownTable() {}

  static String of(Table table) {
    List<String> headers = new ArrayList<>(table.headers());
    int column = 1;
    for (Table.Group group : table.groups()) {
      for (int i = 0; i < group.span(); i++, column++) {
        headers.set(column, group.title() + ": " + headers.get(column));
      }
    }
    StringBuilder text = new StringBuilder(escape(table.caption())).append("\n\n");
    text.append(row(headers.stream().map(MarkdownTable::escape).toList()));
    text.append(
        row(
            IntStream.range(0, headers.size())
                .mapToObj(i -> table.isFigures(i) ? "---:" : "---")
                .toList()));
    for (Table.Block block : table.blocks()) {
      if (!block.title().isEmpty()) {
        text.append("| *" + escape(block.title()) + "*" + " |".repeat(headers.size()) + "\n");
      }
      for (List<Table.Cell> cells : block.rows()) {
        text.append(row(cells.stream().map(MarkdownTable::cell).toList()));
      }
    }
    table.footnotes().forEach(note -> text.append('\n').append(escape(note)).append('\n'));
    return text.toString();
  }

  private static String cell(Table.Cell cell) {
    return cell.stressed() ? "**" + escape(cell.text()) + "**" : escape(cell.text());
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char c : PlainText.oneLine(text).toCharArray()) {
      switch (c) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        case '\\', '`', '*', '_', '[', ']', '|', '~', '$', '#' -> escaped.append('\\').append(c);
        default -> escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
