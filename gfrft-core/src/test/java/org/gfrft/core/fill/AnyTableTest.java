package org.gfrft.core.fill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Plugins;
import org.gfrft.core.StoredFiller;

/** Whatever a small table holds, it is filled without a fault and keeps its readings. */
class AnyTableTest {
  /** A table with every flaw at random, and the settings for it. */
  private static final class Case {
    final Random random;
    final Matrix table;
    final double[] times;
    final Filling filling;

    Case(long seed) {
      random = new Random(new SplittableRandom(seed).nextLong());
      int rows = 1 + random.nextInt(random.nextBoolean() ? 6 : 70);
      int sensors = 1 + random.nextInt(random.nextInt(4) == 0 ? 14 : 4);
      table = table(rows, sensors);
      times = times(rows);
      filling =
          sensors > 2 && random.nextBoolean()
              ? Gfrft.of(graph(sensors)).filling(table)
              : Filling.of(table);
      filling
          .times(times)
          .day(Plant.DAY / (1 + random.nextInt(4)))
          .independentRows(random.nextInt(6) == 0);
      filling.means(random.nextInt(4) == 0);
      if (random.nextInt(6) == 0) {
        filling.wrap(360);
      }
      if (random.nextInt(3) == 0) {
        filling.history(
            random.nextBoolean() ? table : table(rows, sensors),
            random.nextBoolean() ? times : times(rows));
      }
    }

    private Graph graph(int sensors) {
      return Tables.ring(sensors, 0)
          .withPositions(Matrix.of(sensors, 2, (i, axis) -> random.nextInt(5)));
    }

    Matrix table(int rows, int sensors) {
      Plant plant = new Plant(rows, random.nextLong());
      Matrix truth = plant.table(plant.kinds(sensors));
      double[] losses = random.doubles(sensors, -0.3, 1.1).toArray();
      boolean[] stuck = new boolean[sensors];
      stuck[random.nextInt(sensors)] = random.nextBoolean();
      return Matrix.of(
          rows,
          sensors,
          (t, i) -> {
            if (t + i > 0 && random.nextDouble() < losses[i]) {
              return Double.NaN;
            }
            return random.nextInt(100) == 0 ? -1e6 : stuck[i] ? 3 : truth.get(t, i);
          });
    }

    double[] times(int rows) {
      int form = random.nextInt(5);
      return IntStream.range(0, rows)
          .mapToDouble(
              row ->
                  switch (form) {
                    case 0 -> Plant.HOUR * row;
                    case 1 -> Plant.HOUR * rows * random.nextDouble();
                    case 2 -> Plant.HOUR * Math.floorDiv(row, 3) + random.nextInt(3);
                    case 3 -> Plant.HOUR * (row + (row > 3 ? 1e7 : 0));
                    default -> Plant.HOUR * random.nextInt(3);
                  })
          .toArray();
    }
  }

  private static void assertSound(FilledTable filled, Matrix table) {
    int[] read = Observed.counts(table);
    for (int t = 0; t < table.rows(); t++) {
      for (int i = 0; i < read.length; i++) {
        double value = filled.values().get(t, i);
        double deviation = filled.deviations().get(t, i);
        if (!Double.isNaN(table.get(t, i))) {
          assertThat(new double[] {value, deviation}).containsExactly(table.get(t, i), 0);
        } else if (Double.isNaN(value)) {
          assertThat(read[i])
              .as("readings of sensor %d, which has no estimate in row %d", i, t)
              .isZero();
          assertThat(filled.notes()).anyMatch(note -> note.contains("left empty"));
        } else {
          assertThat(value).isFinite();
          assertThat(deviation).isFinite().isNotNegative();
        }
      }
    }
  }

  @Property(tries = 100, seed = "1")
  void fresh(@ForAll @IntRange(min = 0, max = 1_000_000) int seed) {
    Case one = new Case(seed);

    assertSound(one.filling.fill(), one.table);
  }

  @Property(tries = 100, seed = "1")
  void storedAndUsedOnUnrelatedRows(@ForAll @IntRange(min = 0, max = 1_000_000) int seed) {
    Case one = new Case(seed);
    Matrix later = one.table(1 + one.random.nextInt(30), one.table.columns());
    StoredFiller stored = StoredFiller.of(one.filling.store().contents(), Plugins.installed());

    assertSound(stored.fill(later, one.times(later.rows())), later);
    assertSound(stored.fill(later), later);
  }
}
