package org.gfrft.fillers.autoregression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.junit.jupiter.api.Test;

class WarpTest {
  @Property(tries = 50, seed = "1")
  void risesAndCanBeUndone(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int count) {
    Random random = new Random(seed);
    // Rounding makes ties.
    double[] readings = random.doubles(count).map(u -> Math.rint(5 * Math.log(u))).toArray();
    Warp warp = Warp.bent(readings, 1);
    for (double reading = -60; reading < 20; reading += 0.7) {
      assertThat(warp.score(reading + 0.7)).isGreaterThan(warp.score(reading));
      assertThat(warp.reading(warp.score(reading))).isCloseTo(reading, within(1e-9));
    }
  }

  @Test
  void drawsInALongTail() {
    Random random = new Random(1);
    double[] readings =
        IntStream.range(0, 2000).mapToDouble(i -> Math.exp(random.nextGaussian())).toArray();
    double[] bent = Arrays.stream(readings).map(Warp.bent(readings, 1)::score).toArray();
    double[] straight = Arrays.stream(readings).map(Warp.straight(readings, 1)::score).toArray();

    assertThat(Vectors.mean(bent)).isCloseTo(0, within(1e-9));
    assertThat(Observed.deviation(bent)).isCloseTo(1, within(1e-9));
    assertThat(skewness(bent)).isLessThan(skewness(straight) / 2);
  }

  private static double skewness(double[] scores) {
    return Arrays.stream(scores).map(z -> z * z * z).average().orElseThrow();
  }
}
