package org.gfrft.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Spectrum;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.Workbench;

/** Tries an estimator on hidden readings, calibrates it by them, and then fills the real gaps. */
public final class FillEngine {
  // A small table hides few readings at once, so it is checked several times.
  private static final int ENOUGH_TRIALS = 500;
  private static final int MOST_CHECKS = 8;
  private static final int CHECKED_CELLS = 100_000;

  private final Estimator estimator;

  /** The same estimator without its notes, for the self-check. */
  private final Estimator rehearsal;

  private final boolean mayBlend;
  private final boolean useTime;
  private final long seed;

  /**
   * The table with its gaps filled, in its own order of rows.
   *
   * @param trials the hidden readings, each as estimated by a calibration that never saw it
   */
  public record Outcome(
      Matrix values,
      Matrix deviations,
      List<HiddenReading> trials,
      double referenceShare,
      OptionalDouble order) {}

  private FillEngine(
      Estimator estimator, Estimator rehearsal, boolean mayBlend, boolean useTime, long seed) {
    this.estimator = estimator;
    this.rehearsal = rehearsal;
    this.mayBlend = mayBlend;
    this.useTime = useTime;
    this.seed = seed;
  }

  /**
   * Returns the engine of the default model, which asks for the spectrum only for unseen sensors.
   */
  public static FillEngine of(
      Configured<Filler> filler,
      Graph graph,
      Supplier<Spectrum> spectrum,
      LinearAlgebra algebra,
      boolean useTime,
      long seed,
      Consumer<String> notes) {
    Neighbourhoods neighbourhoods = new Neighbourhoods(graph);
    Estimator seen =
        (series, wanted, progress) -> {
          Filler.Request request =
              new FillRequest(
                  series.transpose(),
                  useTime,
                  Timeline.even(series.columns()).times(),
                  Optional.of(graph),
                  filler.options(),
                  algebra,
                  seed,
                  notes,
                  progress);
          Estimates estimates = filler.call(() -> filler.plugin().fill(request));
          return new Completion(
              estimates.values().transpose(),
              estimates.deviations().transpose(),
              Set.of(),
              OptionalDouble.empty());
        };
    Estimator model = new UnseenSensors(seen, neighbourhoods, spectrum, algebra);
    return new FillEngine(model, model, true, useTime, seed);
  }

  /** Returns the engine of a prior, whose estimates are left as they are. */
  public FillEngine withPrior(Workbench bench, Configured<Prior> prior, OptionalDouble order) {
    return new FillEngine(
        new PriorEstimator(bench, prior, order, estimator, seed - 1),
        new PriorEstimator(bench.silent(), prior, order, estimator, seed - 1),
        false,
        useTime,
        seed);
  }

  /**
   * Fills a table.
   *
   * @param rows the history's rows and then the table's, which has a gap
   * @param firstRow where the table begins
   */
  public Outcome run(Matrix rows, int firstRow, Timeline timeline, DoubleConsumer progress) {
    Matrix series = timeline.series(rows);
    int[] stepOfRow = timeline.stepsFrom(firstRow);
    int[] steps = Arrays.stream(stepOfRow).sorted().toArray();
    int checks =
        Math.max(1, Math.min(MOST_CHECKS, CHECKED_CELLS / series.rows() / series.columns()));
    List<HiddenReading> trials = new ArrayList<>();
    for (int check = 0; check < checks && trials.size() < ENOUGH_TRIALS; check++) {
      DoubleConsumer listener = check == 0 ? done -> progress.accept(done / 2) : done -> {};
      trials.addAll(trials(series, new Holdout(series, steps, seed + check), timeline, listener));
    }
    Calibration calibration = Calibration.fit(trials, mayBlend);
    Completion raw = estimator.estimate(series, steps, done -> progress.accept((1 + done) / 2));
    Matrix reference = reference(series, timeline);
    Calibration[] bySensor = new Calibration[series.rows()];
    Arrays.setAll(bySensor, i -> raw.calibrated().contains(i) ? Calibration.NONE : calibration);
    Matrix values =
        Matrix.of(
            steps.length,
            series.rows(),
            (row, i) -> {
              int t = stepOfRow[row];
              return Double.isNaN(series.get(i, t))
                  ? bySensor[i].estimate(raw.values().get(i, t), reference.get(i, t))
                  : series.get(i, t);
            });
    Matrix deviations =
        Matrix.of(
            steps.length,
            series.rows(),
            (row, i) -> bySensor[i].deviationFactor() * raw.deviations().get(i, stepOfRow[row]));
    return new Outcome(
        values, deviations, crossCalibrated(trials), calibration.referenceShare(), raw.order());
  }

  /** Returns the hidden readings in time order, as estimated without them. */
  private List<HiddenReading> trials(
      Matrix series, Holdout holdout, Timeline timeline, DoubleConsumer progress) {
    int[] steps = holdout.steps(rehearsal.affordableSteps());
    if (steps.length == 0) {
      return List.of();
    }
    Matrix remaining = holdout.remaining();
    Completion estimates = rehearsal.estimate(remaining, steps, progress);
    Matrix reference = reference(remaining, timeline);
    List<HiddenReading> trials = new ArrayList<>();
    for (int t : steps) {
      for (int i = 0; i < series.rows(); i++) {
        if (holdout.hides(i, t)) {
          trials.add(
              new HiddenReading(
                  series.get(i, t),
                  estimates.values().get(i, t),
                  estimates.deviations().get(i, t),
                  reference.get(i, t),
                  estimates.calibrated().contains(i)));
        }
      }
    }
    return trials;
  }

  private Matrix reference(Matrix series, Timeline timeline) {
    return useTime
        ? Interpolation.inTime(series, timeline.times())
        : Interpolation.sensorMeans(series);
  }

  /** Calibrates each half of the trials by the other, so that none is scored by what it tuned. */
  private List<HiddenReading> crossCalibrated(List<HiddenReading> trials) {
    List<HiddenReading> first = trials.subList(0, trials.size() / 2);
    List<HiddenReading> second = trials.subList(first.size(), trials.size());
    return Stream.concat(
            first.stream().map(Calibration.fit(second, mayBlend)::apply),
            second.stream().map(Calibration.fit(first, mayBlend)::apply))
        .toList();
  }
}
