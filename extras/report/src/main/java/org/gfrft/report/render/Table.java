package org.gfrft.report.render;

import java.util.ArrayList;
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

  /** Returns the table in parts of at most so many rows. A block that is cut repeats its title. */
  public List<Table> parts(int mostRows) {
    List<List<Block>> parts = new ArrayList<>();
    int room = 0;
    for (Block block : blocks) {
      List<List<Cell>> rest = block.rows();
      while (!rest.isEmpty()) {
        if (room < Math.min(rest.size(), mostRows / 2 + 1)) {
          parts.add(new ArrayList<>());
          room = mostRows;
        }
        int taken = Math.min(room, rest.size());
        parts.get(parts.size() - 1).add(new Block(block.title(), rest.subList(0, taken)));
        rest = rest.subList(taken, rest.size());
        room -= taken;
      }
    }
    return parts.stream()
        .map(part -> new Table(caption, groups, headers, part, footnotes))
        .toList();
  }

  public Stream<List<Cell>> rows() {
    return blocks.stream().flatMap(block -> block.rows().stream());
  }

  boolean isFigures(int column) {
    return rows().allMatch(row -> row.get(column).figure());
  }
}
