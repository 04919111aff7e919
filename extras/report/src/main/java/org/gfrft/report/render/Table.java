package org.gfrft.report.render;

import java.util.List;
import java.util.stream.Stream;

/**
 * A table for people. All strings are plain text, which each format escapes.
 *
 * @param groups headings above the headers, from the second column on; may be empty
 * @param footnotes sentences to print below it
 */
public record Table(
    String caption,
    List<Group> groups,
    List<String> headers,
    List<Block> blocks,
    List<String> footnotes) {

  /** A heading over several columns. */
  public record Group(String title, int span) {}

  /**
   * Rows between two rules.
   *
   * @param title a line above them; may be empty
   */
  public record Block(String title, List<List<Cell>> rows) {}

  /**
   * A cell. Figures are aligned to the right, and set as mathematics in LaTeX.
   *
   * @param stressed whether it is the best of its kind, which documents and pages mark
   */
  public record Cell(String text, boolean figure, boolean stressed) {
    public static final Cell EMPTY = figure("");

    public static Cell words(String text) {
      return new Cell(PlainText.oneLine(text), false, false);
    }

    /** Takes text that the program made from numbers, never a user's. */
    public static Cell figure(String text) {
      return new Cell(text, true, false);
    }

    public Cell stressedIf(boolean best) {
      return new Cell(text, figure, best);
    }
  }

  Stream<List<Cell>> rows() {
    return blocks.stream().flatMap(block -> block.rows().stream());
  }

  boolean isFigures(int column) {
    return rows().allMatch(row -> row.get(column).figure());
  }
}
