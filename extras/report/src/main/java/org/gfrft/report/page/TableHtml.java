package org.gfrft.report.page;

import java.util.List;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.Table.Block;
import org.gfrft.report.render.Table.Cell;

/** A table of results as HTML, in a frame that scrolls when the table is wide or long. */
record TableHtml(Html html, Table table) {
  void write() {
    html.paragraph(table.caption(), "caption");
    html.element(
        "div", () -> html.element("table", this::parts), "class", "frame", "tabindex", "0");
    html.list(table.footnotes(), "footnotes");
  }

  private void parts() {
    html.element("thead", this::head);
    table.blocks().forEach(block -> html.element("tbody", () -> block(block)));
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
    block.rows().forEach(row -> html.element("tr", () -> row.forEach(this::cell)));
  }

  private void cell(Cell cell) {
    if (!cell.figure()) {
      html.text("td", cell.text(), "class", style(cell));
      return;
    }
    // An interval is set small, so that a table of trials fits the page.
    String[] parts = Figures.typeset(cell.text()).split(" (?=±)", 2);
    html.element(
        "td",
        () -> {
          html.text("span", parts[0]);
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
