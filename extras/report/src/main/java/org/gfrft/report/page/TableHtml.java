package org.gfrft.report.page;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.Table.Block;
import org.gfrft.report.render.Table.Cell;

/** A table of results as HTML, in a frame that scrolls when the table is wide or long. */
record TableHtml(Html html, Table table) {
  /** More would make the page slow. */
  private static final int MOST_ROWS = 2000;

  void write() {
    Table shown = table.parts(MOST_ROWS).get(0);
    html.paragraph(table.caption(), "caption");
    html.element(
        "div", () -> html.element("table", () -> parts(shown)), "class", "frame", "tabindex", "0");
    List<String> footnotes = new ArrayList<>(table.footnotes());
    long rows = shown.rows().count();
    if (rows < table.rows().count()) {
      footnotes.add(
          0,
          "These are the first %s of %s rows; the command's output has all."
              .formatted(rows, table.rows().count()));
    }
    html.list(footnotes, "footnotes");
  }

  private void parts(Table shown) {
    html.element("thead", this::head);
    shown.blocks().forEach(block -> html.element("tbody", () -> block(block)));
  }

  private void head() {
    if (!table.groups().isEmpty()) {
      html.element("tr", this::groups, "class", "groups");
    }
    List<Cell> first = table.blocks().get(0).rows().get(0);
    html.element(
        "tr",
        () -> {
          for (int column = 0; column < first.size(); column++) {
            html.text("th", table.headers().get(column), "class", style(first.get(column)));
          }
        });
  }

  private void groups() {
    html.text("td", "");
    for (Table.Group group : table.groups()) {
      html.text("th", group.title(), "colspan", String.valueOf(group.span()));
    }
  }

  private void block(Block block) {
    if (!block.title().isEmpty()) {
      String span = String.valueOf(table.headers().size());
      html.element("tr", () -> html.text("th", block.title(), "colspan", span));
    }
    for (List<Cell> row : block.rows()) {
      String[] marked =
          row.stream().anyMatch(Cell::stressed) ? new String[] {"class", "best"} : new String[0];
      html.element("tr", () -> row.forEach(this::cell), marked);
    }
  }

  private void cell(Cell cell) {
    if (!cell.figure()) {
      html.element("td", () -> html.breakable(cell.text()), "class", style(cell));
      return;
    }
    // An interval is set small, so that a table of trials fits the page.
    String[] parts = Figures.typeset(cell.text()).split(" (?=±)", 2);
    html.element(
        "td",
        () -> {
          html.text(cell.stressed() ? "strong" : "span", parts[0]);
          if (parts.length > 1) {
            html.text("small", parts[1]);
          }
        },
        "class",
        style(cell));
  }

  private static String style(Cell cell) {
    return cell.figure() ? "number" : "words";
  }
}
