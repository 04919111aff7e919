package org.gfrft.core.context;

import java.util.ServiceConfigurationError;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.Options;
import org.gfrft.api.spi.Plugin;
import org.gfrft.api.spi.PluginException;

/**
 * A chosen plugin with its options. Every call into it goes through {@link #call}, so that a
 * failure names it.
 *
 * @param label the choice as the user wrote it
 * @param identity its kind, name and origin, for a failure's message
 */
public record Configured<P extends Plugin>(
    P plugin, Options options, String label, String identity) {

  /** Runs the plugin's code, and any checks of what it returns. */
  public <T> T call(Supplier<T> code) {
    try {
      T result = code.get();
      if (result == null) {
        throw new IllegalStateException("it returned null");
      }
      return result;
    } catch (PluginException | CancellationException e) {
      throw e;
    } catch (BadInputException e) {
      throw new PluginRefusal(this, e);
    } catch (Exception
        | LinkageError
        | AssertionError
        | StackOverflowError
        | ServiceConfigurationError e) {
      throw new PluginException(identity + " failed: " + e, e);
    }
  }

  /** Checks the shape of an operator that the plugin returned. */
  public static Operator shaped(String what, Operator operator, int rows, int columns) {
    requireShape(what, operator.rows(), operator.columns(), rows, columns);
    return operator;
  }

  /** Checks the shape and the entries of a matrix that the plugin returned. */
  public static Matrix shaped(String what, Matrix matrix, int rows, int columns) {
    requireShape(what, matrix.rows(), matrix.columns(), rows, columns);
    if (!matrix.isFinite()) {
      throw new IllegalStateException(what + " has a NaN or infinite entry");
    }
    return matrix;
  }

  /** Checks the length and the entries of a vector that the plugin returned. */
  public static double[] shaped(String what, double[] vector, int length) {
    return shaped(what, Matrix.ofRows(vector).transpose(), length, 1).column(0);
  }

  /** Checks a shape that the plugin returned. */
  public static void requireShape(String what, int rows, int columns, int height, int width) {
    if (rows != height || columns != width) {
      throw new IllegalStateException(
          what + " is " + rows + "×" + columns + ", not " + height + "×" + width);
    }
  }
}
