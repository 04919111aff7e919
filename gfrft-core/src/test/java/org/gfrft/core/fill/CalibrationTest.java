package org.gfrft.core.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  @Test
  void findsTheBestBlendAndTheTrueDeviation() {
    // Independent errors with variances 4 and 16 blend best at 4 / (4 + 16), leaving 3.2.
    Random random = new Random(1);
    List<HiddenReading> trials =
        IntStream.range(0, 20_000)
            .mapToObj(
                i ->
                    new HiddenReading(
                        0, 2 * random.nextGaussian(), 1, 4 * random.nextGaussian(), false))
            .toList();

    assertThat(Calibration.fit(trials, true).referenceShare()).isEqualTo(0.2);
    assertThat(Calibration.fit(trials, true).deviationFactor())
        .isCloseTo(Math.sqrt(3.2), withinPercentage(2));
    assertThat(Calibration.fit(trials, false).deviationFactor()).isCloseTo(2, withinPercentage(2));
    assertThat(Calibration.fit(trials.subList(0, 5), true)).isEqualTo(Calibration.NONE);
  }
}
