package org.gfrft.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Plugins;
import org.gfrft.core.StoredFiller;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What a {@link Filler} promises. It may object to any of the tables here, but not to all. The
 * engine itself refuses a wrong shape, an infinite estimate or a negative deviation.
 *
 * @since 1.1
 */
public abstract class FillerContract extends PluginContract<Filler> {
  private static final int ROWS = 48;
  private static final int PERIOD = 8;

  // Another unit, far from the first and with readings of the other sign.
  private static final double FACTOR = 1e4;
  private static final double OFFSET = -1e6;

  /** A twenty-fifth of the readings' noise, which leaves room for floats and iterative solvers. */
  private static final double ROUNDING = 2e-3;

  /** For subclasses. */
  protected FillerContract() {}

  /** Returns readings with a cycle that travels along the nodes. */
  private static Matrix truth() {
    return Matrix.of(
            ROWS, Fixture.NODES, (t, i) -> 10 + Math.sin(2 * Math.PI * t / PERIOD + 0.3 * i))
        .plus(Fixture.noise(ROWS, Fixture.NODES, 1).times(0.05));
  }

  private static Matrix without(Matrix table, BiPredicate<Integer, Integer> gap) {
    return Matrix.of(
        table.rows(), table.columns(), (t, i) -> gap.test(t, i) ? Double.NaN : table.get(t, i));
  }

  private static Matrix scattered(Matrix table) {
    return without(table, (t, i) -> (5 * t + 3 * i) % 11 == 0);
  }

  private static List<Matrix> ordinaryTables() {
    return List.of(scattered(truth()), without(truth(), (t, i) -> i % 6 == 3));
  }

  /** Returns the filling of a table by the filler alone, unless it objects. */
  private static Optional<Filling> filling(Trial trial, Gfrft gfrft, Matrix table) {
    Filling filling = gfrft.filling(table).periods(PERIOD).fillers(trial.choice());
    // A comparison leaves out a filler that objects.
    return filling
            .comparison()
            .against(Matrix.of(table.rows(), table.columns(), (t, i) -> 0))
            .isEmpty()
        ? Optional.empty()
        : Optional.of(filling);
  }

  /** It suits scattered gaps or sensors never read, and gives the same estimates on any threads. */
  @TestFactory
  public final Stream<DynamicTest> estimatesTheSameAgain() {
    return onEachGraph(
            trial -> {
              Gfrft gfrft = trial.builder().build();
              Filling filling =
                  ordinaryTables().stream()
                      .flatMap(table -> filling(trial, gfrft, table).stream())
                      .findFirst()
                      .orElseThrow(() -> new AssertionError("it objects to every table"));
              FilledTable filled = filling.fill();
              FilledTable again = filling.threads(1).fill();
              assertTrue(
                  filled.weights().containsKey(trial.choice().toString()), "it estimates no gap");
              assertEquals(filled.values(), again.values(), "the estimates of a second run");
              assertEquals(
                  filled.deviations(), again.deviations(), "the deviations of a second run");
            })
        .limit(1);
  }

  /**
   * On odd graphs it objects to, or copes with, one row, constant readings, and empty rows at both
   * ends.
   */
  @TestFactory
  public final Stream<DynamicTest> copesWithAwkwardTables() {
    return onEachGraph(
            trial -> {
              Gfrft gfrft = trial.builder().build();
              Matrix brief = truth().selectRows(IntStream.range(0, 2 * PERIOD + 1).toArray());
              for (Matrix table :
                  List.of(
                      scattered(truth().selectRows(0)),
                      scattered(brief.times(0)),
                      without(brief, (t, i) -> t % (2 * PERIOD) == 0 || i == 2))) {
                // The engine raises whatever goes wrong.
                filling(trial, gfrft, table);
              }
            })
        .skip(2);
  }

  /**
   * Returns whether the filler promises that no sensor's unit, and no origin of time, bears on its
   * estimates. That lets it serve tables of unlike columns. By default it does not, and {@link
   * #keepsItsInvariances} tests nothing.
   *
   * @since 1.2
   */
  protected boolean isInvariant() {
    return false;
  }

  /**
   * If it {@link #isInvariant}, a new unit for one sensor changes that sensor's estimates in step
   * and no other's, and a new origin of time changes nothing. So it is once stored.
   *
   * @since 1.2
   */
  @TestFactory
  public final Stream<DynamicTest> keepsItsInvariances() {
    if (!isInvariant()) {
      return Stream.empty();
    }
    return onEachGraph(
            trial -> {
              Gfrft gfrft = trial.builder().build();
              // Few rows have few patterns of gaps, so that a filler for maps accepts them too.
              Matrix table =
                  scattered(truth().selectRows(IntStream.range(0, 4 * PERIOD).toArray()));
              Matrix converted =
                  Matrix.of(
                      table.rows(),
                      Fixture.NODES,
                      (t, i) -> i == 0 ? OFFSET + FACTOR * table.get(t, i) : table.get(t, i));
              for (boolean stored :
                  plugin() instanceof StorableFiller ? List.of(false, true) : List.of(false)) {
                Matrix plain = filled(trial, gfrft, table, 0, stored);
                Matrix other = filled(trial, gfrft, converted, 0, stored);
                Matrix back =
                    Matrix.of(
                        table.rows(),
                        Fixture.NODES,
                        (t, i) -> i == 0 ? (other.get(t, i) - OFFSET) / FACTOR : other.get(t, i));
                assertArrayEquals(
                    plain.toArray(),
                    back.toArray(),
                    ROUNDING,
                    "the estimates with sensor 0 in another unit");
                assertEquals(
                    plain,
                    filled(trial, gfrft, table, 1e9, stored),
                    "the estimates at a later time");
              }
            })
        .limit(1);
  }

  private static Matrix filled(
      Trial trial, Gfrft gfrft, Matrix table, double origin, boolean stored) {
    double[] times =
        IntStream.range(0, table.rows()).mapToDouble(row -> origin + 60 * row).toArray();
    Filling filling = gfrft.filling(table).times(times).periods(PERIOD).fillers(trial.choice());

    return (stored ? filling.store().fill(table, times) : filling.fill()).values();
  }

  /**
   * A {@link StorableFiller} gives the same estimates from its arrays, also for a window with no
   * reading. Other fillers pass.
   */
  @TestFactory
  public final Stream<DynamicTest> survivesStoring() {
    if (!(plugin() instanceof StorableFiller)) {
      return Stream.empty();
    }
    return onEachGraph(
            trial -> {
              Matrix table = without(scattered(truth()), (t, i) -> i == 3);
              StoredFiller stored =
                  trial
                      .builder()
                      .build()
                      .filling(table)
                      .periods(PERIOD)
                      .fillers(trial.choice())
                      .store();
              Plugins installed = Plugins.installed();
              StoredFiller restored =
                  StoredFiller.of(
                      stored.contents(),
                      Trial.isAmong(installed, plugin()) ? installed : installed.with(plugin()));
              for (Matrix rows : List.of(table, without(table.selectRows(0), (t, i) -> true))) {
                assertEquals(
                    stored.fill(rows).values(),
                    restored.withDeviations(false).fill(rows).values(),
                    "the estimates once restored, and without deviations");
              }
            })
        .limit(1);
  }
}
