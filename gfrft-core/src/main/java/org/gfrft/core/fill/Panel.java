package org.gfrft.core.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.PluginRefusal;

/**
 * The estimators of one run, the last of which is the estimate of last resort.
 *
 * @param named whether the user chose them. If not, those that fail to suit the table are left out
 *     and the last resort may earn a weight too.
 */
public record Panel(List<Estimator> estimators, boolean named, Consumer<String> notes) {
  /** Returns which estimators may get a weight for the gaps of some series. */
  public boolean[] eligible(Matrix series) {
    boolean[] eligible = new boolean[estimators.size()];
    boolean any = false;
    for (int k = 0; k < eligible.length - 1; k++) {
      eligible[k] = objection(k, series).isEmpty();
      any |= eligible[k];
    }
    eligible[eligible.length - 1] = !named || !any;
    return eligible;
  }

  /**
   * Notes each named estimator that suits none of the stages' series, and refuses if all are such.
   */
  public void requireSuited(List<Matrix> stages) {
    List<Unsuited> unsuited = new ArrayList<>();
    for (int k = 0; named && k < estimators.size(); k++) {
      Estimator estimator = estimators.get(k);
      List<String> reasons =
          stages.stream().flatMap(series -> estimator.objection(series).stream()).toList();
      if (!reasons.isEmpty() && reasons.size() == stages.size()) {
        unsuited.add(new Unsuited(estimator.label(), reasons.get(0)));
      }
    }
    if (!unsuited.isEmpty() && unsuited.size() == estimators.size() - 1) {
      throw unsuited.get(0);
    }
    unsuited.forEach(refusal -> notes.accept(refusal.getMessage() + "; it is left out"));
  }

  private Optional<String> objection(int k, Matrix series) {
    return attempt(k, () -> estimators.get(k).objection(series)).orElse(Optional.of("refused"));
  }

  /**
   * Runs some of the estimators, and the last resort. One that nobody named may object to these
   * series too.
   */
  List<Optional<Estimates>> run(
      IntPredicate chosen, Matrix series, int[] wanted, DoubleConsumer progress) {
    List<Optional<Estimates>> all = new ArrayList<>();
    int count = estimators.size();
    for (int k = 0; k < count; k++) {
      Parallel.stopIfInterrupted();
      int before = k;
      DoubleConsumer part = done -> progress.accept((before + done) / count);
      boolean runs =
          k == count - 1 || (chosen.test(k) && (named || objection(k, series).isEmpty()));
      all.add(
          runs
              ? attempt(k, () -> estimators.get(before).estimate(series, wanted, part))
              : Optional.empty());
      part.accept(1);
    }
    return all;
  }

  /** Returns the series with the first opinion that there is of each gap. */
  Matrix firstOpinion(Matrix series) {
    List<Matrix> all =
        run(k -> true, series, IntStream.range(0, series.columns()).toArray(), done -> {}).stream()
            .flatMap(Optional::stream)
            .map(Estimates::values)
            .toList();
    return Matrix.of(
        series.rows(),
        series.columns(),
        (i, t) -> {
          double value = series.get(i, t);
          for (int k = 0; Double.isNaN(value); k++) {
            value = all.get(k).get(i, t);
          }
          return value;
        });
  }

  /** A filler that nobody named must not stop the run for want of an option. */
  public <T> Optional<T> attempt(int k, Supplier<T> call) {
    try {
      return Optional.of(call.get());
    } catch (PluginRefusal e) {
      if (named || k == estimators.size() - 1) {
        throw e;
      }
      notes.accept(e.getMessage() + "; it is left out");
      return Optional.empty();
    }
  }

  /** Returns the labels with a share above 0, the largest first. */
  Map<String, Double> byLabel(double[] shares) {
    Map<String, Double> labelled = new LinkedHashMap<>();
    IntStream.range(0, shares.length)
        .filter(k -> shares[k] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -shares[k]))
        .forEach(k -> labelled.merge(estimators.get(k).label(), shares[k], Double::sum));
    return Collections.unmodifiableMap(labelled);
  }
}
