package org.gfrft.fillers.autoregression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GramTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 31, 32, 100})
  void givesEveryInnerProductWhateverItHeldBefore(int steps) {
    Random random = new Random(1);
    Gram room = new Gram(steps);
    for (int count : new int[] {4, 9, 1, 2, 7}) {
      float[][] series = new float[count][steps];
      Arrays.stream(series)
          .forEach(
              x -> IntStream.range(0, steps).forEach(t -> x[t] = (float) random.nextGaussian()));

      double[][] gram = room.of(count, k -> series[k]);

      for (int k = 0; k < count; k++) {
        for (int l = 0; l <= k; l++) {
          float[] x = series[k];
          float[] y = series[l];
          assertThat(gram[k][l])
              .isCloseTo(
                  IntStream.range(0, steps).mapToDouble(t -> (double) x[t] * y[t]).sum(),
                  within(1e-4));
        }
      }
    }
  }
}
