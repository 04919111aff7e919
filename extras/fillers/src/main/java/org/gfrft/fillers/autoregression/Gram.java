package org.gfrft.fillers.autoregression;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Computes the inner products of some series, which is most of a fit's work. It keeps its room from
 * one set of series to the next, and is meant for one thread.
 *
 * <p>The JIT runs a long product entry by entry on vector units, but neither a sum nor a short
 * loop. So the same few steps of all series are laid end to end in one block. A block times itself,
 * turned by d series, then serves all pairs that lie d apart at once.
 */
final class Gram {
  /** The steps in a block. More would lengthen the sums that end it, and fewer the copying. */
  private static final int WIDTH = 32;

  private final int steps;
  private float[][] blocks = new float[0][];

  Gram(int steps) {
    this.steps = steps;
  }

  /**
   * Returns the lower triangle of the inner products of so many series.
   *
   * @param series gives the one of each number, and may use the same array for all
   */
  double[][] of(int count, IntFunction<float[]> series) {
    lay(count, series);
    int length = count * WIDTH;
    double[][] gram = new double[count][];
    Arrays.setAll(gram, k -> new double[k + 1]);
    float[] turned = new float[length];
    float[] products = new float[length];
    for (int apart = 0; 2 * apart <= count; apart++) {
      Arrays.fill(products, 0);
      for (float[] block : blocks) {
        System.arraycopy(block, apart * WIDTH, turned, 0, length - apart * WIDTH);
        System.arraycopy(block, 0, turned, length - apart * WIDTH, apart * WIDTH);
        addProducts(products, block, turned);
      }
      for (int k = 0; k < count; k++) {
        int other = (k + apart) % count;
        gram[Math.max(k, other)][Math.min(k, other)] = sum(products, k * WIDTH);
      }
    }
    return gram;
  }

  private void lay(int count, IntFunction<float[]> series) {
    if (blocks.length == 0 || blocks[0].length < count * WIDTH) {
      blocks = new float[(steps + WIDTH - 1) / WIDTH][count * WIDTH];
    }
    for (int k = 0; k < count; k++) {
      float[] own = series.apply(k);
      for (int b = 0; b < blocks.length; b++) {
        System.arraycopy(own, b * WIDTH, blocks[b], k * WIDTH, Math.min(WIDTH, steps - b * WIDTH));
      }
    }
  }

  private static void addProducts(float[] sum, float[] a, float[] b) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += a[t] * b[t];
    }
  }

  private static double sum(float[] x, int from) {
    double sum = 0;
    for (int t = from; t < from + WIDTH; t += 4) {
      sum += (x[t] + x[t + 1]) + (x[t + 2] + x[t + 3]);
    }
    return sum;
  }
}
