package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;
import org.gfrft.fillers.autoregression.Peers.Peer;

/**
 * The autoregression of one table's warped readings.
 *
 * <p>Fitting and smoothing alternate, starting from a {@link FirstGuess}. The direction of time and
 * the order in which sensors take turns are arbitrary, so a second pass reverses both and the two
 * are averaged.
 */
final class SpaceTimeModel {
  private static final int ROUNDS = 2;

  private static final int PILOT_SENSORS = 24;

  /** The pilot fit sees one step ahead, and bending pays more in longer gaps: it wins near ties. */
  private static final double STRAIGHT_WINS_BELOW = 0.97;

  private final Filler.Request request;
  private final Optional<Graph> graph;
  private final Matrix series;
  private final boolean[] varies;
  private final int[] turns;
  private final List<List<Peer>> peers;
  private final Start start;

  /** A choice of warps, and the scores under it with a first guess in their gaps. */
  private record Start(boolean bent, Warps warps, Scores scores) {}

  /** One direction's equations, and the smoother that they and their volatility make. */
  private record Pass(List<Equation> equations, Smoother smoother, Scores scores) {}

  /** Takes one kind of warp, bent or not, or both for a pilot fit to choose from. */
  private SpaceTimeModel(
      Filler.Request request, Optional<Graph> graph, Matrix table, long seed, List<Boolean> bent) {
    this.request = request;
    this.graph = graph;
    series = table.transpose();
    varies = varies(series);
    turns = new SplittableRandom(seed).ints(series.rows(), 0, Integer.MAX_VALUE).toArray();
    List<Warps> warps = request.inParallel(bent.size(), k -> Warps.of(series, bent.get(k)));
    List<Scores> scores =
        warps.stream().map(kind -> kind.scores(series, request.isSeries())).toList();
    peers = Peers.rank(new Neighbourhoods(series.rows(), graph), scores.get(0), varies, request);
    List<Start> starts =
        request.inParallel(
            bent.size(),
            k ->
                new Start(
                    bent.get(k),
                    warps.get(k),
                    FirstGuess.from(scores.get(k), peers, request.isSeries(), request)));
    start = starts.size() == 1 ? starts.get(0) : better(starts.get(0), starts.get(1));
  }

  static SpaceTimeModel of(Filler.Request request) {
    return new SpaceTimeModel(
        request,
        request.graph().or(request::learnedGraph),
        request.table(),
        request.seed(),
        List.of(true, false));
  }

  /** Returns the model of some of the rows, with the same kind of warp and other turns. */
  SpaceTimeModel alike(Matrix rows, int index) {
    return new SpaceTimeModel(
        request, graph, rows, request.seed() + 3 + index, List.of(start.bent));
  }

  /** Tells the sensors that take part from the constant and the unread ones. */
  private static boolean[] varies(Matrix series) {
    boolean[] varies = new boolean[series.rows()];
    for (int sensor = 0; sensor < varies.length; sensor++) {
      double[] known = Observed.values(series.row(sensor));
      varies[sensor] =
          known.length < Warp.READINGS_FOR_OWN_SCALE
              ? known.length > 0
              : Observed.deviation(known) > 0;
    }
    return varies;
  }

  /** Returns the average of both passes, with deviations from so many draws in each. */
  Estimates estimate(int draws) {
    DailyMeans daily = new DailyMeans(start.scores, varies, request.periods());
    Scores scores = daily.takenFrom(start.scores);
    List<Posterior> passes = request.inParallel(2, k -> posterior(scores, k == 0, draws));
    return start.warps.readings(series, daily.addedTo(passes.get(0).averagedWith(passes.get(1))));
  }

  /** Returns both passes' equations. They know no cycle, as later rows may have no time stamps. */
  StoredAutoregression stored() {
    List<List<Equation>> passes = request.inParallel(2, k -> pass(start.scores, k == 0).equations);
    return new StoredAutoregression(start.warps, passes.get(0), passes.get(1), request.isSeries());
  }

  private Posterior posterior(Scores scores, boolean forward, int draws) {
    Pass pass = pass(scores, forward);
    Posterior posterior =
        new Posterior(
            pass.scores.values,
            pass.smoother.variance(
                draws, new SplittableRandom(request.seed() + (forward ? 1 : 2))));
    return forward ? posterior : posterior.reversed();
  }

  private Pass pass(Scores guess, boolean forward) {
    List<List<Regressor>> regressors = regressors(forward);
    int[] sensors = IntStream.range(0, guess.sensors()).toArray();
    Scores scores = forward ? guess : guess.reversed();
    float[][] precisions = scores.known;
    for (int round = 1; ; round++) {
      List<Equation> equations = fit(sensors, regressors, scores, precisions);
      precisions = Volatility.precisions(equations, scores, request.isSeries());
      Smoother smoother = new Smoother(equations, precisions, scores, request);
      scores = round == ROUNDS ? smoother.mean() : smoother.roughMean();
      if (round == ROUNDS) {
        return new Pass(equations, smoother, scores);
      }
    }
  }

  private List<List<Regressor>> regressors(boolean forward) {
    int[] order = Arrays.stream(turns).map(turn -> forward ? turn : -turn).toArray();
    return IntStream.range(0, turns.length)
        .mapToObj(
            i ->
                varies[i]
                    ? Regressor.choose(i, peers.get(i), order, request.isSeries())
                    : List.<Regressor>of())
        .toList();
  }

  /** Keeps the straight warp where a pilot fit shows that sensors are linear in one another. */
  private Start better(Start bent, Start straight) {
    List<List<Regressor>> regressors = regressors(true);
    int[] fitted =
        IntStream.range(0, regressors.size()).filter(i -> !regressors.get(i).isEmpty()).toArray();
    int[] sensors = new int[Math.min(fitted.length, PILOT_SENSORS)];
    Arrays.setAll(sensors, k -> fitted[(int) ((long) k * fitted.length / sensors.length)]);
    List<double[]> errors =
        request.inParallel(2, k -> pilotErrors(k == 0 ? bent : straight, sensors, regressors));
    double[] ratios = new double[sensors.length];
    Arrays.setAll(ratios, k -> errors.get(1)[k] / errors.get(0)[k]);
    return Vectors.mean(ratios) < STRAIGHT_WINS_BELOW ? straight : bent;
  }

  private double[] pilotErrors(Start trial, int[] sensors, List<List<Regressor>> regressors) {
    return fit(sensors, regressors, trial.scores, trial.scores.known).stream()
        .mapToDouble(equation -> trial.warps.error(equation, series, trial.scores))
        .toArray();
  }

  private List<Equation> fit(
      int[] sensors, List<List<Regressor>> regressors, Scores scores, float[][] weights) {
    List<Regression> regressions = new ArrayList<>();
    for (int sensor : sensors) {
      request.stopIfInterrupted();
      regressions.add(new Regression(sensor, regressors.get(sensor), scores, weights[sensor]));
    }
    return Regression.solve(regressions);
  }
}
