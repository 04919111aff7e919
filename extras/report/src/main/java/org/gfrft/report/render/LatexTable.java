package org.gfrft.report.render;

import java.util.ArrayList;
import java.util.List;

/** A table for LaTeX, with the rules of the booktabs package. */
final class LatexTable {
  private LatexTable() {}

  static String of(Table table) {
    int width = table.headers().size();
    StringBuilder alignment = new StringBuilder();
    for (int column = 0; column < width; column++) {
      alignment.append(table.isFigures(column) ? 'r' : 'l');
    }
    List<String> lines = new ArrayList<>();
    lines.add("% Needs \\usepackage{booktabs}.");
    lines.add("\\begin{table*}");
    lines.add("\\centering\\scriptsize");
    lines.add("\\caption{" + escape(table.caption()) + "}");
    lines.add("\\begin{tabular}{" + alignment + "}");
    lines.add("\\toprule");
    if (!table.groups().isEmpty()) {
      lines.addAll(groups(table.groups()));
    }
    lines.add(row(table.headers().stream().map(LatexTable::escape).toList()));
    for (Table.Block block : table.blocks()) {
      lines.add("\\midrule");
      if (!block.title().isEmpty()) {
        lines.add("\\multicolumn{" + width + "}{l}{\\textit{" + escape(block.title()) + "}} \\\\");
      }
      block.rows().forEach(cells -> lines.add(row(cells.stream().map(LatexTable::cell).toList())));
    }
    lines.add("\\bottomrule");
    lines.add("\\end{tabular}");
    if (!table.footnotes().isEmpty()) {
      lines.add("\\par\\smallskip " + escape(String.join(" ", table.footnotes())));
    }
    lines.add("\\end{table*}");
    return String.join("\n", lines) + "\n";
  }

  private static List<String> groups(List<Table.Group> groups) {
    List<String> cells = new ArrayList<>(List.of(""));
    StringBuilder rules = new StringBuilder();
    int first = 2;
    for (Table.Group group : groups) {
      cells.add("\\multicolumn{" + group.span() + "}{c}{" + escape(group.title()) + "}");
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
      return escape(cell.text());
    }
    String maths =
        cell.text()
            .replaceAll("e(-?\\d+)", "\\\\times10^{$1}")
            .replace("±", "\\pm")
            .replace("inf", "\\infty")
            .replace("/ ", "/ {")
            .concat(cell.text().contains("/ ") ? "}" : "");
    return maths.isEmpty() ? "--" : "$" + maths + "$";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char c : PlainText.oneLine(text).toCharArray()) {
      switch (c) {
        case '&', '%', '$', '#', '_', '{', '}' -> escaped.append('\\').append(c);
        case '\\' -> escaped.append("\\textbackslash{}");
        case '~' -> escaped.append("\\textasciitilde{}");
        case '^' -> escaped.append("\\textasciicircum{}");
        case '<' -> escaped.append("\\textless{}");
        case '>' -> escaped.append("\\textgreater{}");
        case '|' -> escaped.append("\\textbar{}");
        case '±' -> escaped.append("$\\pm$");
        // At the start of a row, the line break before would take these for its own.
        case '[', '*' -> escaped.append('{').append(c).append('}');
        default -> escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
