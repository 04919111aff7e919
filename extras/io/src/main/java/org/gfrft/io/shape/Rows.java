package org.gfrft.io.shape;

import java.util.Optional;
import org.gfrft.api.Matrix;

/** The rows of a sheet, from the top. */
@FunctionalInterface
public interface Rows {
  /** Returns the next row, or nothing at the end. */
  Optional<Row> next();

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
        Optional<String> label = array.index().map(labels -> labels.label().apply(index));
        return Optional.of(Row.ofArray(index, label, block.row(index % blockRows)));
      }
    };
  }
}
