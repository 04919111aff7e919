package org.gfrft.report.render;

import java.util.List;

/** One command's results, in the shapes that the formats need. */
public interface View {
  /** Returns the table for a terminal. */
  Table table();

  /** Returns the table for a document. */
  default Table printTable() {
    return table();
  }

  Records<?> records();

  /** Returns what a reader must know to judge the figures. Tables carry these as footnotes. */
  List<String> caveats();
}
