package org.gfrft.api.spi;

import java.util.Map;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;

/**
 * The arrays of a {@link StorableFiller}. They come from a user's file, so each is checked as it is
 * read, and refused with {@link BadInputException}.
 *
 * @param arrays the arrays by name
 * @since 1.1
 */
public record StoredArrays(Map<String, Matrix> arrays) {
  /** Returns a finite array with any number of rows. */
  public Matrix get(String name, int columns) {
    Matrix array = arrays.get(name);
    if (array == null) {
      throw new BadInputException("array '" + name + "' is missing");
    }
    if (array.columns() != columns || !array.isFinite()) {
      throw new BadInputException(
          "array '" + name + "' must have " + columns + " columns of finite numbers");
    }
    return array;
  }

  /** Returns a finite array of a given shape. */
  public Matrix get(String name, int rows, int columns) {
    Matrix array = get(name, columns);
    if (array.rows() != rows) {
      throw new BadInputException(
          "array '" + name + "' has " + array.rows() + " rows, not " + rows);
    }
    return array;
  }
}
