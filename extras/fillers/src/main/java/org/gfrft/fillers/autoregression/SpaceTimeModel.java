package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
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
  /** The second fit is weighted by the first's volatility. A third changes little. */
  private static final int ROUNDS = 2;

  /** So many sensors fix the pilot's ratio of errors to about a percent. */
  private static final int PILOT_SENSORS = 24;

  /** The pilot fit sees one step ahead, and bending pays more in longer gaps: it wins near ties. */
  private static final double STRAIGHT_WINS_BELOW = 0.97;

  private final Filler.Request request;

  private final Matrix series;
  private final boolean[] varies;
  private final int[] turns;
  private final List<List<Peer>> peers;
  private final Start start;

  /** A choice of warps, and the scores under it with a first guess in their gaps. */
  private record Start(boolean bent, Warps warps, Scores scores) {}

  /** One direction's equations, and the smoother that they and their volatility make. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Pass(
      List<Equation> equations, float[][] precisions, Smoother smoother, Scores scores) {}

  /**
   * A table's estimates.
   *
   * @param precisions those of the forward and of the backward pass, both in the order of time
   */
  record Solution(Estimates estimates, List<float[][]> precisions) {}

  /** One direction's part of a solution, in the order of time. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Half(Posterior posterior, float[][] precisions) {}

  private SpaceTimeModel(
      Filler.Request request,
      Matrix series,
      long seed,
      List<List<Peer>> peers,
      List<Start> starts) {
    this.request = request;
    this.series = series;
    this.peers = peers;
    varies = varies(series);
    turns = new SplittableRandom(seed).ints(series.rows(), 0, Integer.MAX_VALUE).toArray();
    start = starts.size() == 1 ? starts.get(0) : better(starts.get(0), starts.get(1));
  }

  /** Returns the model of a table. A pilot fit chooses between bent and straight warps. */
  static SpaceTimeModel of(Filler.Request request) {
    Matrix series = request.table().transpose();
    List<Start> lines =
        request.inParallel(
            2,
            k -> {
              Warps warps = Warps.of(series, k == 0);
              return new Start(k == 0, warps, warps.scores(series, request.isSeries()));
            });
    Neighbourhoods graph =
        new Neighbourhoods(series.rows(), request.graph().or(request::learnedGraph));
    List<List<Peer>> peers = Peers.rank(graph, lines.get(0).scores, varies(series), request);
    List<Start> starts =
        request.inParallel(
            2,
            k ->
                new Start(
                    k == 0,
                    lines.get(k).warps,
                    FirstGuess.from(lines.get(k).scores, peers, request.isSeries(), request)));
    return new SpaceTimeModel(request, series, request.seed(), peers, starts);
  }

  /**
   * Returns estimates of the rows {@code from} to {@code to} − 1 by a model of those alone, with
   * other turns. It starts from the whole table's solution, and so needs only one round.
   */
  Matrix local(Solution whole, int from, int to, int index) {
    int[] rows = IntStream.range(from, to).toArray();
    Matrix part = series.selectColumns(rows);
    Warps warps = Warps.of(part, start.bent);
    Scores guess = warps.scores(whole.estimates.values().selectRows(rows).transpose(), false);
    boolean[] moves = varies(part);
    List<List<Peer>> own =
        peers.stream()
            .map(all -> all.stream().filter(peer -> moves[peer.sensor()]).toList())
            .toList();
    Start local = new Start(start.bent, warps, warps.scores(part, false).with(guess.values));
    IntFunction<float[][]> weights =
        k ->
            Arrays.stream(whole.precisions.get(k))
                .map(all -> Arrays.copyOfRange(all, from, to))
                .toArray(float[][]::new);
    return new SpaceTimeModel(request, part, request.seed() + 3 + index, own, List.of(local))
        .solve(weights, 1, 0)
        .estimates
        .values();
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
  Solution solve(int draws) {
    return solve(k -> start.scores.known, ROUNDS, draws);
  }

  /** Takes the weights of the readings in each pass's first fit. */
  private Solution solve(IntFunction<float[][]> weights, int rounds, int draws) {
    DailyMeans daily = new DailyMeans(start.scores, varies, request.periods());
    Scores scores = daily.takenFrom(start.scores);
    List<Half> halves =
        request.inParallel(
            2, k -> half(pass(scores, weights.apply(k), rounds, k == 0), k == 0, draws));
    Posterior both = halves.get(0).posterior.averagedWith(halves.get(1).posterior);
    return new Solution(
        start.warps.readings(series, daily.addedTo(both)),
        halves.stream().map(Half::precisions).toList());
  }

  /** Returns both passes' equations. They know no cycle, as later rows may have no time stamps. */
  StoredAutoregression stored() {
    List<List<Equation>> passes =
        request.inParallel(
            2, k -> pass(start.scores, start.scores.known, ROUNDS, k == 0).equations);
    return new StoredAutoregression(start.warps, passes.get(0), passes.get(1), request.isSeries());
  }

  private Half half(Pass pass, boolean forward, int draws) {
    Posterior posterior =
        new Posterior(
            pass.scores.values,
            pass.smoother.variance(
                draws, new SplittableRandom(request.seed() + (forward ? 1 : 2))));
    return forward
        ? new Half(posterior, pass.precisions)
        : new Half(posterior.reversed(), Scores.reversed(pass.precisions));
  }

  private Pass pass(Scores guess, float[][] weights, int rounds, boolean forward) {
    List<List<Regressor>> regressors = regressors(forward);
    int[] sensors = IntStream.range(0, guess.sensors()).toArray();
    Scores scores = forward ? guess : guess.reversed();
    float[][] precisions = forward ? weights : Scores.reversed(weights);
    for (int round = 1; ; round++) {
      List<Equation> equations = fit(sensors, regressors, scores, precisions);
      precisions = Volatility.precisions(equations, scores, request.isSeries());
      Smoother smoother = new Smoother(equations, precisions, scores, request);
      scores = round == rounds ? smoother.mean() : smoother.roughMean();
      if (round == rounds) {
        return new Pass(equations, precisions, smoother, scores);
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
    Gram room = new Gram(scores.steps());
    for (int sensor : sensors) {
      request.stopIfInterrupted();
      regressions.add(
          new Regression(sensor, regressors.get(sensor), scores, weights[sensor], room));
    }
    return Regression.solve(regressions);
  }
}
