package org.gfrft.io.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.gfrft.api.Matrix;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** One named thing in a file. Its data are read only when asked for, and only once. */
public sealed interface Variable {
  /** Returns the name for {@code FILE:NAME}, which is empty where a file holds one thing only. */
  String name();

  /** Cells whose header and meaning are still to be found: a text file or a worksheet. */
  record Sheet(String name, Supplier<Rows> rows) implements Variable {}

  /**
   * A rectangle of numbers.
   *
   * @param ids the columns' names; empty if they have none
   * @param index the rows' labels, if they have any
   */
  record Dense(
      String name,
      int rows,
      int columns,
      List<String> ids,
      Optional<Index> index,
      Supplier<Blocks> blocks)
      implements Variable {

    /** Returns an array without names or labels that is loaded in one piece. */
    public static Dense of(String name, int rows, int columns, Supplier<Matrix> values) {
      return new Dense(
          name, rows, columns, List.of(), Optional.empty(), () -> Blocks.of(values.get()));
    }

    /** Returns this array with names for its columns and labels for its rows. */
    public Dense labelled(List<String> ids, Optional<Index> index) {
      return new Dense(name, rows, columns, ids, index, blocks);
    }

    /** Reads all values. */
    public Matrix read(Origin origin) {
      MemoryGuard.requireTable(origin.name(), rows, columns);
      return blocks.get().next(rows);
    }
  }

  /**
   * A matrix or a graph, given by its entries.
   *
   * @param ids the nodes' names; empty if they have none
   */
  record Sparse(String name, long rows, long columns, List<String> ids, Supplier<Entries> entries)
      implements Variable {}

  /**
   * Something that is neither a graph nor a table.
   *
   * @param content what it holds, as in "it holds complex numbers"
   * @param parts what lies within it; they are taken by name, or where nothing else fits
   */
  record Other(String name, String content, List<Variable> parts) implements Variable {
    /** Returns something with no usable part. */
    public Other(String name, String content) {
      this(name, content, List.of());
    }
  }

  /** The label column of an array: its header, and the label of each row. */
  record Index(String header, IntFunction<Label> label) {}

  /** The rows of an array, from the top. */
  @FunctionalInterface
  interface Blocks {
    /** Returns the next rows; the caller asks for no more than are left. */
    Matrix next(int count);

    /** Returns the rows of a matrix. */
    static Blocks of(Matrix values) {
      return new Blocks() {
        private int done;

        @Override
        public Matrix next(int count) {
          int[] rows = new int[count];
          Arrays.setAll(rows, i -> done + i);
          done += count;
          return count == values.rows() ? values : values.selectRows(rows);
        }
      };
    }
  }
}
