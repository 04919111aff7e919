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
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PluginRefusal;

/**
 * The estimators of one run, the last of which is the estimate of last resort.
 *
 * @param named whether the user chose them. If not, those that fail to suit the table are left out
 *     and the last resort may earn a weight too.
 */
public record EstimatorSet(List<Estimator> estimators, boolean named, Consumer<String> notes) {
  /** Returns the set of some fillers and the last resort, each as some kind of estimator. */
  public static EstimatorSet of(
      List<Configured<Filler>> fillers,
      Function<Configured<Filler>, Estimator> form,
      boolean named,
      Consumer<String> notes) {
    return new EstimatorSet(
        Stream.concat(fillers.stream(), Stream.of(Means.CONFIGURED)).map(form).toList(),
        named,
        notes);
  }

  /** Returns which estimators may get a weight for the gaps of some series. */
  boolean[] eligible(Matrix series) {
    boolean[] eligible = new boolean[estimators.size()];
    boolean any = false;
    for (int k = 0; k < eligible.length - 1; k++) {
      eligible[k] = suits(k, series);
      any |= eligible[k];
    }
    eligible[eligible.length - 1] = !named || !any;
    return eligible;
  }

  /**
   * Notes each named estimator that suits none of the stages' series, and refuses if all are such.
   */
  void requireSuited(List<Matrix> stages) {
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

  boolean suits(int k, Matrix series) {
    return attempt(k, () -> estimators.get(k).objection(series).isEmpty()).orElse(false);
  }

  /** Lets some of the estimators learn, and the last resort. */
  List<Optional<Estimator.Learned>> learn(
      IntPredicate chosen, Matrix series, boolean isTrial, DoubleConsumer progress) {
    List<Optional<Estimator.Learned>> all = new ArrayList<>();
    int count = estimators.size();
    for (Estimator estimator : estimators) {
      Parallel.stopIfInterrupted();
      int k = all.size();
      DoubleConsumer part = done -> progress.accept((k + done) / count);
      all.add(
          k == count - 1 || chosen.test(k)
              ? attempt(k, () -> estimator.learn(series, isTrial, part))
              : Optional.empty());
    }
    return all;
  }

  /** A filler that nobody named must not stop the run for want of an option. */
  private <T> Optional<T> attempt(int k, Supplier<T> call) {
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
