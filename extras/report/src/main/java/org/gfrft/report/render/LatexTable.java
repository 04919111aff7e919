package org.gfrft.report.render;

import java.util.ArrayList;
import java.util.List;

/** A table for LaTeX, with the rules of the booktabs package. */
final class LatexTable {
  /** A float cannot break, and this many rows fill a page. */
  private static final int MOST_ROWS = 54;

  private LatexTable() {}

  static String of(Table table) {
    List<Table> parts = table.parts(MOST_ROWS);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      text.append(part(parts.get(i), i == 0 ? "" : " (continued)", i == parts.size() - 1));
    }
    return "% Needs \\usepackage{booktabs}. With graphicx, a wide table shrinks to fit.\n"
        + LatexText.definitions(text.toString())
        + text;
  }

  private static String part(Table table, String captionEnd, boolean last) {
    int width = table.headers().size();
    StringBuilder alignment = new StringBuilder();
    for (int column = 0; column < width; column++) {
      alignment.append(table.isFigures(column) ? 'r' : 'l');
    }
    List<String> lines = new ArrayList<>();
    lines.add("\\begin{table*}");
    lines.add("\\centering\\scriptsize");
    lines.add(caption(table.caption() + captionEnd) + "\\smallskip");
    lines.add("\\providecommand{\\resizebox}[3]{#3}");
    lines.add("\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%");
    lines.add("\\begin{tabular}{" + alignment + "}");
    lines.add("\\toprule");
    if (!table.groups().isEmpty()) {
      lines.addAll(groups(table.groups()));
    }
    lines.add(row(table.headers().stream().map(LatexText::of).toList()));
    for (Table.Block block : table.blocks()) {
      lines.add("\\midrule");
      if (!block.title().isEmpty()) {
        lines.add(
            "\\multicolumn{" + width + "}{l}{\\textit{" + LatexText.of(block.title()) + "}} \\\\");
      }
      block.rows().forEach(cells -> lines.add(row(cells.stream().map(LatexTable::cell).toList())));
    }
    lines.add("\\bottomrule");
    lines.add("\\end{tabular}}");
    if (last && !table.footnotes().isEmpty()) {
      lines.add("\\par\\smallskip " + LatexText.of(String.join(" ", table.footnotes())));
    }
    lines.add("\\end{table*}");
    return String.join("\n", lines) + "\n";
  }

  private static String caption(String text) {
    String full = LatexText.of(text);
    String listed = LatexText.standalone(text);
    return "\\caption" + (listed.equals(full) ? "" : "[{" + listed + "}]") + "{" + full + "}";
  }

  private static List<String> groups(List<Table.Group> groups) {
    List<String> cells = new ArrayList<>(List.of(""));
    StringBuilder rules = new StringBuilder();
    int first = 2;
    for (Table.Group group : groups) {
      cells.add("\\multicolumn{" + group.span() + "}{c}{" + LatexText.of(group.title()) + "}");
      rules.append("\\cmidrule(lr){" + first + "-" + (first + group.span() - 1) + "}");
      first += group.span();
    }
    return List.of(row(cells), rules.toString());
  }

  private static String row(List<String> cells) {
    return String.join(" & ", cells) + " \\\\";
  }

  private static String cell(Table.Cell cell) {
    if (!cell.figure()) {
      return LatexText.of(cell.text());
    }
    String maths =
        cell.text()
            .replaceAll("e(-?\\d+)", "\\\\times10^{$1}")
            .replace("±", "\\pm")
            .replace("inf", "\\infty")
            .replace("/ ", "/ {")
            .concat(cell.text().contains("/ ") ? "}" : "");
    if (maths.isEmpty()) {
      return "--";
    }
    return cell.stressed() ? "{\\boldmath$" + maths + "$}" : "$" + maths + "$";
  }
}
