package org.gfrft.core.fill;

import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Spectrum;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.fill.Kriging.Prediction;

/**
 * Completes another estimator for the sensors that have no reading at all, by {@link Kriging} from
 * the others. Leaving out each of those in turn tunes the kriging and measures its deviations.
 */
record UnseenSensors(
    Estimator others, Neighbourhoods graph, Supplier<Spectrum> spectrum, LinearAlgebra algebra)
    implements Estimator {
  private static final int TUNING_SENSORS = 200;
  private static final int TUNING_STEPS = 64;
  private static final int FEWEST_SENSORS_TO_MEASURE = 3;

  @Override
  public Completion estimate(Matrix series, int[] wanted, DoubleConsumer progress) {
    Completion first = others.estimate(series, wanted, progress);
    boolean[] isSeen = new boolean[series.rows()];
    for (int sensor = 0; sensor < isSeen.length; sensor++) {
      isSeen[sensor] = Observed.values(series.row(sensor)).length > 0;
    }
    int[] seen = IntStream.range(0, isSeen.length).filter(i -> isSeen[i]).toArray();
    int[] unseen = IntStream.range(0, isSeen.length).filter(i -> !isSeen[i]).toArray();
    if (unseen.length == 0) {
      return first;
    }
    Matrix known = first.values().selectRows(seen);
    Levels levels = new Levels(known);
    int[] probes =
        graph.nearest(unseen[0], TUNING_SENSORS, isSeen).stream().mapToInt(i -> i).toArray();
    Matrix sample =
        levels
            .standardise(first.values().selectRows(probes))
            .selectColumns(Statistics.evenSample(wanted, TUNING_STEPS));
    Kriging kriging = Kriging.tuned(spectrum.get(), algebra, probes, sample);
    double factor = deviationFactor(kriging, probes, sample);
    Prediction prediction = kriging.predict(unseen, seen, levels.standardise(known));

    int steps = series.columns();
    double[] values = first.values().toArray();
    double[] deviations = first.deviations().toArray();
    Matrix knownDeviations = first.deviations().selectRows(seen);
    for (int t = 0; t < steps; t++) {
      // Where the other sensors are estimates too, their doubt is handed on.
      double inherited = Observed.mean(knownDeviations.column(t));
      for (int k = 0; k < unseen.length; k++) {
        double own = factor * levels.spreads[t] * Math.sqrt(prediction.variances().get(k));
        values[unseen[k] * steps + t] = levels.restore(prediction.values().get(k, t), t);
        deviations[unseen[k] * steps + t] = Math.hypot(own, inherited);
      }
    }
    Set<Integer> calibrated = Arrays.stream(unseen).boxed().collect(Collectors.toUnmodifiableSet());
    return new Completion(
        Matrix.wrap(series.rows(), steps, values),
        Matrix.wrap(series.rows(), steps, deviations),
        calibrated,
        first.order());
  }

  private static double deviationFactor(Kriging kriging, int[] probes, Matrix sample) {
    if (probes.length < FEWEST_SENSORS_TO_MEASURE) {
      return 1;
    }
    Prediction left = kriging.leaveOneOut(probes, sample);
    double[] scales = left.variances().stream().mapToDouble(v -> 1 / Math.sqrt(v)).toArray();
    double[] errors = left.values().minus(sample).scaleRows(scales).toArray();
    return Statistics.bandFactor(Arrays.stream(errors).map(Math::abs).toArray());
  }

  /** The mean and the spread of the seen sensors at each step. */
  private static final class Levels {
    private final double[] means;
    private final double[] spreads;
    private final double lowest;
    private final double highest;

    Levels(Matrix known) {
      means = new double[known.columns()];
      spreads = new double[known.columns()];
      Arrays.setAll(means, t -> Observed.mean(known.column(t)));
      Arrays.setAll(spreads, t -> Observed.deviation(known.column(t)));
      lowest = Arrays.stream(known.toArray()).min().orElseThrow();
      highest = Arrays.stream(known.toArray()).max().orElseThrow();
      // Sensors may agree by chance, and one alone has only its size to suggest a spread.
      double usual = Observed.mean(spreads);
      double size = Math.max(Double.MIN_NORMAL, Math.max(highest, -lowest));
      double least = usual > 0 ? usual / 4 : size;
      Arrays.setAll(spreads, t -> Math.max(least, spreads[t]));
    }

    Matrix standardise(Matrix values) {
      return Matrix.of(
          values.rows(), values.columns(), (i, t) -> (values.get(i, t) - means[t]) / spreads[t]);
    }

    double restore(double standardised, int step) {
      return Math.max(lowest, Math.min(highest, means[step] + spreads[step] * standardised));
    }
  }
}
