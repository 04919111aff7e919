package org.gfrft.core.fill.stored;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.Means;
import org.gfrft.core.fill.Scope;
import org.gfrft.core.fill.blend.Calibration;
import org.gfrft.core.fill.blend.Goal;
import org.gfrft.core.fill.check.GapKinds;

/** The fillers that earned a weight in one scope, the last of which is the last resort. */
record StoredStage(Scope scope, List<LearnedFiller> fillers, Calibration calibration) {
  private static final String FILLERS = "fillers";

  /** A filler with a smaller share of a window's gaps is not worth its time. */
  private static final double LEAST_SHARE = 0.05;

  StoredStage with(Goal goal) {
    return new StoredStage(scope, fillers, calibration.with(goal));
  }

  int context() {
    return fillers.stream().mapToInt(LearnedFiller::context).max().orElse(0);
  }

  /** Runs only the fillers that have a weight in the kinds of gap at hand. */
  Estimates fill(Estimates before, GapKinds kinds, Stretch stretch) {
    double[] gaps = kinds.counts((sensor, step) -> step >= stretch.from() && step < stretch.to());
    if (Arrays.stream(gaps).sum() == 0) {
      return before;
    }
    double[] shares = calibration.shares(gaps);
    List<Optional<Estimates>> estimates =
        IntStream.range(0, shares.length)
            .mapToObj(
                k ->
                    Optional.of(fillers.get(k))
                        .filter(filler -> shares[k] >= LEAST_SHARE || k == shares.length - 1)
                        .map(filler -> filler.fill(stretch.with(before.values()))))
            .toList();
    return scope.fill(before, kinds, calibration, estimates, stretch.wanted());
  }

  Stream<String> pluginNames() {
    return fillers.subList(0, fillers.size() - 1).stream().map(LearnedFiller::name);
  }

  /**
   * Returns the arrays, which name a plugin by its place among some names, and the last resort as
   * −1.
   */
  Map<String, Matrix> arrays(List<String> names) {
    Map<String, Matrix> arrays = new TreeMap<>(calibration.arrays());
    arrays.put(
        FILLERS,
        Matrix.ofRows(
                DoubleStream.concat(pluginNames().mapToDouble(names::indexOf), DoubleStream.of(-1))
                    .toArray())
            .transpose());
    for (int k = 0; k < fillers.size(); k++) {
      arrays.putAll(Prefixes.prefixed(k + ".", fillers.get(k).arrays()));
    }
    return arrays;
  }

  static StoredStage restore(
      Scope scope,
      Map<String, Matrix> arrays,
      List<Configured<Filler>> plugins,
      Goal goal,
      int sensors) {
    StoredArrays stored = new StoredArrays(arrays);
    double[] places = stored.get(FILLERS, 1).column(0);
    int last = places.length - 1;
    if (last < 0
        || places[last] != -1
        || Arrays.stream(places, 0, last).anyMatch(place -> place < 0 || place >= plugins.size())) {
      throw new BadInputException("array '" + FILLERS + "' names a filler that is not listed");
    }
    List<LearnedFiller> fillers =
        IntStream.rangeClosed(0, last)
            .mapToObj(
                k ->
                    LearnedFiller.restore(
                        k == last ? Means.CONFIGURED : plugins.get((int) places[k]),
                        goal.quantity(),
                        Prefixes.under(k + ".", arrays),
                        sensors))
            .toList();
    return new StoredStage(scope, fillers, Calibration.restore(stored, places.length, goal));
  }
}
