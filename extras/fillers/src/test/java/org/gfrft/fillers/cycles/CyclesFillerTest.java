package org.gfrft.fillers.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.fillers.GapErrors;
import org.gfrft.fillers.TableRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The generated tables have noise of deviation 1, which is the least error of any filler. */
class CyclesFillerTest {
  private static final int DAY = 24;
  private static final int WEEK = 7 * DAY;
  private static final int SENSORS = 16;
  private static final CyclesFiller FILLER = new CyclesFiller();

  /** A morning and an evening peak on working days, and one at noon on the weekend. */
  private static double commuters(int row, int sensor) {
    int hour = row % DAY;
    return row % WEEK < 5 * DAY
        ? (10 + sensor) * peak(hour - 8) + (25 - sensor) * peak(hour - 17)
        : (8 + sensor % 5) * peak(hour - 12);
  }

  private static double peak(int hours) {
    return Math.exp(-hours * hours / 8.0);
  }

  private static Matrix noisy(int rows) {
    Random random = new Random(1);
    return Matrix.of(rows, SENSORS, (t, i) -> commuters(t, i) - 5 + random.nextGaussian());
  }

  private static Matrix hide(Matrix truth, BiPredicate<Integer, Integer> gap) {
    return Matrix.of(
        truth.rows(), truth.columns(), (t, i) -> gap.test(t, i) ? Double.NaN : truth.get(t, i));
  }

  private static BiPredicate<Integer, Integer> cells(double share) {
    Random random = new Random(2);
    return (t, i) -> random.nextDouble() < share;
  }

  private static GapErrors errors(Matrix truth, BiPredicate<Integer, Integer> gap) {
    Matrix holed = hide(truth, gap);
    return GapErrors.of(FILLER.fill(TableRequest.of(holed, DAY, WEEK)), holed, truth);
  }

  private static Arguments gaps(String name, int rows, BiPredicate<Integer, Integer> gap) {
    return Arguments.of(name, rows, gap);
  }

  static Stream<Arguments> gaps() {
    return Stream.of(
        gaps("cells", 4 * WEEK, cells(0.3)),
        gaps("most cells", 4 * WEEK, cells(0.8)),
        gaps("days of single sensors", 4 * WEEK, (t, i) -> (t / DAY + i) % 3 == 0),
        gaps("a whole Friday and Saturday", 4 * WEEK, (t, i) -> t / DAY == 11 || t / DAY == 12),
        gaps("a last incomplete day", 3 * WEEK + 13, (t, i) -> t >= 3 * WEEK),
        gaps("three days only", 3 * DAY, cells(0.3)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("gaps")
  void comesCloseToTheNoiseWithAnHonestBand(
      String name, int rows, BiPredicate<Integer, Integer> gap) {
    GapErrors errors = errors(noisy(rows), gap);

    assertThat(errors.rms()).as(name).isLessThan(1.3);
    assertThat(errors.covered()).isBetween(0.82, 0.98);
  }

  @Test
  void recoversACycleWithoutNoise() {
    Matrix truth = Matrix.of(3 * WEEK, SENSORS, (t, i) -> commuters(t % DAY, i) - 5);

    assertThat(errors(truth, cells(0.3)).rms()).isLessThan(0.01);
  }

  @Test
  void takesWhatIsNoCycleFromTheOtherSensors() {
    Matrix calm = noisy(4 * WEEK);
    double[] weather = new Random(3).doubles(calm.rows(), -5, 5).toArray();
    Matrix truth = Matrix.of(calm.rows(), SENSORS, (t, i) -> calm.get(t, i) + weather[t]);

    assertThat(errors(truth, (t, i) -> (t / DAY + i) % 5 == 0).rms()).isLessThan(1.3);
  }

  @Test
  void widensTheBandOfCountsWithTheirLevel() {
    Random random = new Random(1);
    Matrix counts =
        Matrix.of(
            4 * WEEK, SENSORS, (t, i) -> Math.pow(5 + commuters(t, i) + random.nextGaussian(), 2));
    int night = 1;
    int rush = 8;

    Matrix deviations =
        FILLER
            .fill(TableRequest.of(hide(counts, (t, i) -> i == 10 && t < DAY), DAY, WEEK))
            .deviations();

    // The deviation of (m + e)² is about 2m.
    assertThat(deviations.get(night, 10)).isCloseTo(2 * 5, within(2.5));
    assertThat(deviations.get(rush, 10)).isCloseTo(2 * 25, within(12.5));
  }

  @Test
  void keepsAConstantSensorAndLeavesAnUnreadOne() {
    Matrix noisy = noisy(WEEK);
    Matrix truth = Matrix.of(WEEK, 3, (t, i) -> i == 0 ? 7 : noisy.get(t, i));

    Matrix values =
        FILLER.fill(TableRequest.of(hide(truth, (t, i) -> i == 1 || t == 32), DAY)).values();

    assertThat(values.get(32, 0)).isEqualTo(7);
    assertThat(values.get(32, 1)).isNaN();
    assertThat(values.get(32, 2)).isCloseTo(commuters(32, 2) - 5, within(3.0));
  }

  @Test
  void bridgesASlotThatIsNeverRead() {
    Matrix lone = noisy(4 * WEEK).selectColumns(0);

    assertThat(errors(lone, (t, i) -> t % DAY == 3).rms()).isLessThan(1.5);
  }

  @Test
  void objectsWithoutTwoCycles() {
    Matrix holed = hide(noisy(2 * DAY), cells(0.1));

    assertThat(FILLER.objection(TableRequest.of(holed))).contains("the table has no cycle");
    assertThat(FILLER.objection(TableRequest.of(holed, DAY + 1))).isPresent();
    assertThat(FILLER.objection(TableRequest.of(holed, DAY))).isEmpty();
  }

  @Test
  void fillsLaterRowsWithOrWithoutTheirPlaceInTheWeek() {
    Matrix all = noisy(6 * WEEK);
    Matrix past = all.selectRows(IntStream.range(0, 4 * WEEK).toArray());
    int first = 4 * WEEK + 3 * DAY + 7;
    Matrix later = all.selectRows(IntStream.range(first, first + 5 * DAY).toArray());
    Matrix holed = hide(later, (t, i) -> i < 4 || (t > 30 && t < 70));
    StorableFiller.Restored restored =
        FILLER.restore(FILLER.learn(TableRequest.of(past, DAY, WEEK)), SENSORS);

    Estimates stamped = restored.fill(TableRequest.of(holed).from(first - 10 * WEEK));

    assertThat(GapErrors.of(stamped, holed, later).rms()).isLessThan(1.15);
    assertThat(restored.fill(TableRequest.of(holed))).isEqualTo(stamped);
    assertThat(restored.fill(TableRequest.of(holed.selectRows(0, 1))).values().get(0, 0)).isNaN();
  }

  @Test
  void refusesDamagedArrays() {
    Map<String, Matrix> arrays = FILLER.learn(TableRequest.of(noisy(WEEK), DAY));

    for (String name : arrays.keySet()) {
      Map<String, Matrix> damaged = new HashMap<>(arrays);
      damaged.put(name, Matrix.of(2, 2, (i, j) -> -1));
      assertThatThrownBy(() -> FILLER.restore(damaged, SENSORS), name)
          .isInstanceOf(BadInputException.class);
    }
  }
}
