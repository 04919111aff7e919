package org.gfrft.report.render;

import java.util.ArrayList;
import java.util.List;

/** A table in aligned columns, for a terminal. */
final class TextTable {
  private static final String GAP = "  ";

  private final Table table;
  private final int[] widths;
  private final boolean[] figures;

  private TextTable(Table table) {
    this.table = table;
    widths = new int[table.headers().size()];
    figures = new boolean[widths.length];
    for (int column = 0; column < widths.length; column++) {
      widths[column] = table.headers().get(column).length();
      figures[column] = table.isFigures(column);
    }
    for (List<Table.Cell> row : table.rows().toList()) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).text().length());
      }
    }
  }

  static String of(Table table) {
    return new TextTable(table).render();
  }

  private String render() {
    List<String> lines = new ArrayList<>(List.of(PlainText.oneLine(table.caption()), ""));
    if (!table.groups().isEmpty()) {
      lines.add(groups());
    }
    lines.add(line(table.headers()));
    for (Table.Block block : table.blocks()) {
      lines.add("-".repeat(span(0, widths.length)));
      if (!block.title().isEmpty()) {
        lines.add(PlainText.oneLine(block.title()));
      }
      for (List<Table.Cell> row : block.rows()) {
        lines.add(line(row.stream().map(Table.Cell::text).toList()));
      }
    }
    if (!table.footnotes().isEmpty()) {
      lines.add("");
      table.footnotes().forEach(note -> lines.add(PlainText.oneLine(note)));
    }
    return String.join("\n", lines) + "\n";
  }

  private String groups() {
    StringBuilder line = new StringBuilder(" ".repeat(widths[0]));
    int column = 1;
    for (Table.Group group : table.groups()) {
      String title = " " + PlainText.oneLine(group.title()) + " ";
      int spare = Math.max(0, span(column, group.span()) - title.length());
      line.append(GAP).append("-".repeat(spare / 2)).append(title);
      line.append("-".repeat(spare - spare / 2));
      column += group.span();
    }
    return line.toString();
  }

  private int span(int first, int count) {
    int width = GAP.length() * (count - 1);
    for (int column = first; column < first + count; column++) {
      width += widths[column];
    }
    return width;
  }

  private String line(List<String> cells) {
    List<String> padded = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      String padding = " ".repeat(widths[column] - cells.get(column).length());
      padded.add(figures[column] ? padding + cells.get(column) : cells.get(column) + padding);
    }
    return String.join(GAP, padded).stripTrailing();
  }
}
