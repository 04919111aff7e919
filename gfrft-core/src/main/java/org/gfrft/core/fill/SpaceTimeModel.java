package org.gfrft.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.fill.Peers.Peer;
import org.gfrft.core.search.Progress;

/**
 * The default estimator: a sparse vector autoregression of the warped readings, in which a sensor
 * follows its own past and the past and present of its peers.
 *
 * <p>Fitting and smoothing alternate, starting from a {@link FirstGuess}. The direction of time and
 * the sensors' turns are arbitrary, so a second pass reverses both and the two are averaged.
 */
final class SpaceTimeModel implements Estimator {
  private static final int ROUNDS = 2;
  private static final int READINGS_TO_BE_CONSTANT = 3;
  private static final int PILOT_SENSORS = 24;

  /** The pilot fit sees one step ahead, and bending pays more in longer gaps: it wins near ties. */
  private static final double STRAIGHT_WINS_BELOW = 0.97;

  // Small tables can afford more draws for their variances.
  private static final int FEWEST_DRAWS = 4;
  private static final int MOST_DRAWS = 16;
  private static final int DRAWN_CELLS = 1_000_000;

  private final Neighbourhoods graph;
  private final LinearAlgebra algebra;
  private final boolean useTime;
  private final long seed;

  SpaceTimeModel(Neighbourhoods graph, LinearAlgebra algebra, boolean useTime, long seed) {
    this.graph = graph;
    this.algebra = algebra;
    this.useTime = useTime;
    this.seed = seed;
  }

  @Override
  public Estimates estimate(Matrix series, int[] wanted, DoubleConsumer listener) {
    List<WarpedSeries> warped =
        Parallel.map(
            algebra,
            2,
            k -> new WarpedSeries(series, k == 0 ? Warp::bent : Warp::straight, useTime));
    boolean[] lively = lively(series);
    List<List<Peer>> peers = Peers.rank(graph, warped.get(0).scores(), lively);
    int[] turns = new SplittableRandom(seed).ints(series.rows(), 0, Integer.MAX_VALUE).toArray();
    List<List<Regressor>> forward = regressors(peers, turns, lively);
    List<List<Regressor>> backward =
        regressors(peers, Arrays.stream(turns).map(turn -> -turn).toArray(), lively);
    List<WarpedSeries> guessed =
        Parallel.map(
            algebra,
            2,
            k -> warped.get(k).with(FirstGuess.from(warped.get(k).scores(), peers, useTime)));
    WarpedSeries chosen = better(guessed.get(0), guessed.get(1), forward);
    Progress progress = new Progress(2 * (ROUNDS + 1), listener);
    List<Posterior> passes =
        Parallel.map(
            algebra,
            2,
            pass ->
                pass == 0
                    ? pass(chosen.scores(), forward, seed + 1, progress)
                    : pass(chosen.scores().reversed(), backward, seed + 2, progress).reversed());
    return chosen.unwarp(passes.get(0).averagedWith(passes.get(1)));
  }

  /** Tells the sensors that take part from the constant and the unseen ones. */
  private static boolean[] lively(Matrix series) {
    boolean[] lively = new boolean[series.rows()];
    for (int sensor = 0; sensor < lively.length; sensor++) {
      double[] known = Statistics.known(series.row(sensor));
      lively[sensor] =
          known.length < READINGS_TO_BE_CONSTANT
              ? known.length > 0
              : Statistics.deviation(known) > 0;
    }
    return lively;
  }

  private List<List<Regressor>> regressors(List<List<Peer>> peers, int[] turns, boolean[] lively) {
    List<List<Regressor>> regressors = new ArrayList<>();
    for (int i = 0; i < turns.length; i++) {
      regressors.add(lively[i] ? Regressor.choose(i, peers.get(i), turns, useTime) : List.of());
    }
    return regressors;
  }

  /** Keeps the straight warp where a pilot fit shows that sensors are linear in one another. */
  private WarpedSeries better(
      WarpedSeries bent, WarpedSeries straight, List<List<Regressor>> regressors) {
    int[] lively =
        IntStream.range(0, regressors.size()).filter(i -> !regressors.get(i).isEmpty()).toArray();
    int[] sensors = Statistics.evenSample(lively, PILOT_SENSORS);
    List<double[]> errors =
        Parallel.map(algebra, 2, k -> pilotErrors(k == 0 ? bent : straight, sensors, regressors));
    double[] ratios = new double[sensors.length];
    Arrays.setAll(ratios, k -> errors.get(1)[k] / errors.get(0)[k]);
    return Statistics.mean(ratios) < STRAIGHT_WINS_BELOW ? straight : bent;
  }

  private double[] pilotErrors(
      WarpedSeries warped, int[] sensors, List<List<Regressor>> regressors) {
    Scores scores = warped.scores();
    return fit(sensors, regressors, scores, scores.known).stream()
        .mapToDouble(warped::error)
        .toArray();
  }

  private List<Equation> fit(
      int[] sensors, List<List<Regressor>> regressors, Scores scores, float[][] weights) {
    List<Regression> regressions = new ArrayList<>();
    for (int sensor : sensors) {
      Parallel.stopIfInterrupted();
      regressions.add(new Regression(sensor, regressors.get(sensor), scores, weights[sensor]));
    }
    return Regression.solve(regressions);
  }

  private Posterior pass(
      Scores start, List<List<Regressor>> regressors, long drawSeed, Progress progress) {
    int[] sensors = IntStream.range(0, start.sensors()).toArray();
    Scores scores = start;
    float[][] precisions = start.known;
    List<Equation> equations = List.of();
    for (int round = 0; round < ROUNDS; round++) {
      equations = fit(sensors, regressors, scores, precisions);
      precisions = Volatility.precisions(equations, scores, useTime ? Volatility.FADING : 0);
      scores = progress.after(new Smoother(equations, precisions, scores).mean());
    }
    int affordable = DRAWN_CELLS / scores.sensors() / scores.steps();
    int draws = Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, affordable));
    Smoother smoother = new Smoother(equations, precisions, scores);
    return progress.after(
        new Posterior(scores.values, smoother.variance(draws, new SplittableRandom(drawSeed))));
  }
}
