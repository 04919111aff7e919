package org.gfrft.io.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;

/** The rows of a sheet, from the top. */
@FunctionalInterface
public interface Rows {
  /** Returns the next row, or nothing at the end. */
  Optional<Row> next();

  /** Returns the header rows, if the format itself tells them from the data. */
  default List<Row> headers() {
    return List.of();
  }

  /** Returns the columns that the file itself declares to be labels, as pandas does its index. */
  default Set<Integer> labelColumns() {
    return Set.of();
  }

  /** Returns how many rows of a live feed had arrived when it was opened. */
  default OptionalInt arrived() {
    return OptionalInt.empty();
  }

  /** Returns whether rows come one by one, so that looking ahead would hold them up. */
  default boolean isLive() {
    return arrived().isPresent();
  }

  /** Returns the remaining rows, each of which is read only when it is needed. */
  default Stream<Row> stream() {
    return Stream.generate(this::next).takeWhile(Optional::isPresent).map(Optional::get);
  }

  /** Returns rows under a header that is known for certain, above any that they have. */
  static Rows headed(List<String> names, Rows body) {
    return headed(names, body.labelColumns(), body);
  }

  /** Returns rows under a header, with some columns that are labels for certain. */
  static Rows headed(List<String> names, Set<Integer> labelColumns, Rows body) {
    List<Row> headers = new ArrayList<>(body.headers());
    headers.add(0, Row.ofNames(names));
    return new Rows() {
      @Override
      public Optional<Row> next() {
        return body.next();
      }

      @Override
      public List<Row> headers() {
        return headers;
      }

      @Override
      public Set<Integer> labelColumns() {
        return labelColumns;
      }
    };
  }

  /** Returns the rows of a live feed, of which so many can be read without waiting. */
  static Rows live(int arrived, Rows feed) {
    return new Rows() {
      @Override
      public Optional<Row> next() {
        return feed.next();
      }

      @Override
      public OptionalInt arrived() {
        return OptionalInt.of(arrived);
      }
    };
  }

  /** Returns the rows of an array, each led by its label if it has one. */
  static Rows of(Variable.Dense array) {
    Variable.Blocks blocks = array.blocks().get();
    int blockRows = Math.max(1, (1 << 17) / Math.max(1, array.columns()));
    return new Rows() {
      private Matrix block = Matrix.ofRows();
      private int row;

      @Override
      public Optional<Row> next() {
        if (row == array.rows()) {
          return Optional.empty();
        }
        if (row % blockRows == 0) {
          block = blocks.next(Math.min(blockRows, array.rows() - row));
        }
        int index = row++;
        List<Label> label =
            array.index().map(labels -> List.of(labels.label().apply(index))).orElse(List.of());
        return Optional.of(Row.ofArray(index, label, block.row(index % blockRows)));
      }
    };
  }
}
