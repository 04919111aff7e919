package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.spi.Filler;
import org.gfrft.fillers.autoregression.Peers.Peer;

/**
 * The default estimator: a sparse vector autoregression of the warped readings, in which a sensor
 * follows its own past and the past and present of its peers.
 *
 * <p>Fitting and smoothing alternate, starting from a {@link FirstGuess}. The direction of time and
 * the sensors' turns are arbitrary, so a second pass reverses both and the two are averaged.
 */
final class SpaceTimeModel {
  private static final int ROUNDS = 2;
  private static final int READINGS_TO_BE_CONSTANT = 3;
  private static final int PILOT_SENSORS = 24;

  /** The pilot fit sees one step ahead, and bending pays more in longer gaps: it wins near ties. */
  private static final double STRAIGHT_WINS_BELOW = 0.97;

  // Small tables can afford more draws for their variances.
  private static final int FEWEST_DRAWS = 4;
  private static final int MOST_DRAWS = 16;
  private static final int DRAWN_CELLS = 1_000_000;

  private final Filler.Request rows;
  private final boolean useTime;
  private final long seed;

  SpaceTimeModel(Filler.Request request) {
    rows = request;
    useTime = request.isSeries();
    seed = request.seed();
  }

  Estimates estimate() {
    Matrix series = rows.table().transpose();
    Neighbourhoods graph = new Neighbourhoods(rows.graph().orElseThrow());
    List<WarpedSeries> warped =
        rows.inParallel(
            2, k -> new WarpedSeries(series, k == 0 ? Warp::bent : Warp::straight, useTime));
    boolean[] varies = varies(series);
    List<List<Peer>> peers = Peers.rank(graph, warped.get(0).scores(), varies, rows);
    int[] turns = new SplittableRandom(seed).ints(series.rows(), 0, Integer.MAX_VALUE).toArray();
    List<List<Regressor>> forward = regressors(peers, turns, varies);
    List<List<Regressor>> backward =
        regressors(peers, Arrays.stream(turns).map(turn -> -turn).toArray(), varies);
    List<WarpedSeries> guessed =
        rows.inParallel(
            2,
            k -> warped.get(k).with(FirstGuess.from(warped.get(k).scores(), peers, useTime, rows)));
    WarpedSeries chosen = better(guessed.get(0), guessed.get(1), forward);
    rows.progress(0.2);
    List<Posterior> passes =
        rows.inParallel(
            2,
            pass ->
                pass == 0
                    ? pass(chosen.scores(), forward, seed + 1)
                    : pass(chosen.scores().reversed(), backward, seed + 2).reversed());
    return chosen.unwarp(passes.get(0).averagedWith(passes.get(1)));
  }

  /** Tells the sensors that take part from the constant and the unseen ones. */
  private static boolean[] varies(Matrix series) {
    boolean[] varies = new boolean[series.rows()];
    for (int sensor = 0; sensor < varies.length; sensor++) {
      double[] known = Observed.values(series.row(sensor));
      varies[sensor] =
          known.length < READINGS_TO_BE_CONSTANT ? known.length > 0 : Observed.deviation(known) > 0;
    }
    return varies;
  }

  private List<List<Regressor>> regressors(List<List<Peer>> peers, int[] turns, boolean[] varies) {
    List<List<Regressor>> regressors = new ArrayList<>();
    for (int i = 0; i < turns.length; i++) {
      regressors.add(varies[i] ? Regressor.choose(i, peers.get(i), turns, useTime) : List.of());
    }
    return regressors;
  }

  /** Keeps the straight warp where a pilot fit shows that sensors are linear in one another. */
  private WarpedSeries better(
      WarpedSeries bent, WarpedSeries straight, List<List<Regressor>> regressors) {
    int[] varies =
        IntStream.range(0, regressors.size()).filter(i -> !regressors.get(i).isEmpty()).toArray();
    int[] sensors = new int[Math.min(varies.length, PILOT_SENSORS)];
    Arrays.setAll(sensors, k -> varies[(int) ((long) k * varies.length / sensors.length)]);
    List<double[]> errors =
        rows.inParallel(2, k -> pilotErrors(k == 0 ? bent : straight, sensors, regressors));
    double[] ratios = new double[sensors.length];
    Arrays.setAll(ratios, k -> errors.get(1)[k] / errors.get(0)[k]);
    return Observed.mean(ratios) < STRAIGHT_WINS_BELOW ? straight : bent;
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
      rows.stopIfInterrupted();
      regressions.add(new Regression(sensor, regressors.get(sensor), scores, weights[sensor]));
    }
    return Regression.solve(regressions);
  }

  private Posterior pass(Scores start, List<List<Regressor>> regressors, long drawSeed) {
    int[] sensors = IntStream.range(0, start.sensors()).toArray();
    Scores scores = start;
    float[][] precisions = start.known;
    List<Equation> equations = List.of();
    for (int round = 0; round < ROUNDS; round++) {
      equations = fit(sensors, regressors, scores, precisions);
      precisions = Volatility.precisions(equations, scores, useTime ? Volatility.FADING : 0);
      scores = new Smoother(equations, precisions, scores, rows).mean();
    }
    int affordable = DRAWN_CELLS / scores.sensors() / scores.steps();
    int draws = Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, affordable));
    Smoother smoother = new Smoother(equations, precisions, scores, rows);
    return new Posterior(scores.values, smoother.variance(draws, new SplittableRandom(drawSeed)));
  }
}
