package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.gfrft.api.Matrix;

/**
 * One sensor's line of the autoregression: x(t) = intercept + Σ coefficient · memory(source)(t) +
 * e(t). The innovation e has the given variance in ordinary times.
 */
final class Equation {
  /** The delays over which a source's effect is followed one by one. */
  static final int DELAYS = 6;

  /** A change that lasts so many steps counts as a shift of level. */
  private static final int LASTING = 30;

  private final int sensor;
  private final double intercept;
  private final List<Term> terms;
  private final double variance;

  /** The terms by memory, for Bx, and by source, for Bᵀe. */
  private final List<Group> byMemory = new ArrayList<>();

  private final List<Group> bySource = new ArrayList<>();
  private final List<Influence> influences = new ArrayList<>();

  /** One view of one sensor's series, and its weight. */
  record Term(int source, Memory memory, double coefficient) {}

  /** Terms with their weights in B, which are minus their coefficients. */
  private static final class Group {
    final List<Term> terms;
    final float[] weights;
    final int[] sources;
    final int[] memories;

    Group(List<Term> terms) {
      this.terms = terms;
      sources = terms.stream().mapToInt(Term::source).toArray();
      memories = terms.stream().mapToInt(term -> term.memory.index()).toArray();
      weights = new float[terms.size()];
      for (int k = 0; k < weights.length; k++) {
        weights[k] = (float) -terms.get(k).coefficient;
      }
    }
  }

  /**
   * How e depends on one sensor's series.
   *
   * @param squares (∂e(t + delay) / ∂x(t))² at each of the first delays, as one row
   * @param lasting the squared change of e when x shifts its level by 1
   */
  record Influence(int source, Matrix squares, float lasting) {}

  Equation(int sensor, double intercept, List<Term> terms, double variance) {
    this.sensor = sensor;
    this.intercept = intercept;
    this.terms = terms;
    this.variance = variance;
    Map<Memory, List<Term>> memories = new EnumMap<>(Memory.class);
    Map<Integer, List<Term>> sources = new TreeMap<>(Map.of(sensor, new ArrayList<>()));
    for (Term term : terms) {
      memories.computeIfAbsent(term.memory, key -> new ArrayList<>()).add(term);
      sources.computeIfAbsent(term.source, key -> new ArrayList<>()).add(term);
    }
    memories.values().forEach(group -> byMemory.add(new Group(group)));
    sources.values().stream()
        .filter(group -> !group.isEmpty())
        .forEach(group -> bySource.add(new Group(group)));
    sources.forEach((source, group) -> influences.add(influence(source, group)));
  }

  private Influence influence(int source, List<Term> own) {
    double[] response = new double[DELAYS];
    response[0] = source == sensor ? 1 : 0;
    double lasting = response[0];
    for (Term term : own) {
      for (int delay = 0; delay < DELAYS; delay++) {
        response[delay] -= term.coefficient * term.memory.response(delay);
      }
      lasting -= term.coefficient * term.memory.totalResponse(LASTING);
    }
    return new Influence(
        source,
        Matrix.of(1, DELAYS, (row, k) -> response[k] * response[k]),
        (float) (lasting * lasting));
  }

  int sensor() {
    return sensor;
  }

  double intercept() {
    return intercept;
  }

  List<Term> terms() {
    return terms;
  }

  double variance() {
    return variance;
  }

  List<Influence> influences() {
    return influences;
  }

  /** Returns e. */
  float[] innovations(float[][] x) {
    float[] innovations = new float[x[sensor].length];
    apply(x, innovations, new float[2][innovations.length]);
    for (int t = 0; t < innovations.length; t++) {
      innovations[t] -= (float) intercept;
    }
    return innovations;
  }

  /**
   * Writes Bx, the linear part of e. Terms with one memory are mixed before it runs.
   *
   * @param scratch at least two series to work in
   */
  void apply(float[][] x, float[] result, float[][] scratch) {
    System.arraycopy(x[sensor], 0, result, 0, result.length);
    for (Group group : byMemory) {
      Arrays.fill(scratch[0], 0);
      Floats.addCombination(scratch[0], group.weights, x, group.sources);
      group.terms.get(0).memory.apply(scratch[0], scratch[1]);
      Floats.addMultiple(result, 1, scratch[1]);
    }
  }

  /**
   * Adds Bᵀe to a sum.
   *
   * @param wanted tells the sensors whose sums are needed
   * @param scratch a series to work in for each memory
   */
  void addTransposed(float[] e, float[][] sum, IntPredicate wanted, float[][] scratch) {
    Floats.addMultiple(sum[sensor], 1, e);
    for (Group group : byMemory) {
      Memory memory = group.terms.get(0).memory;
      memory.applyTransposed(e, scratch[memory.index()]);
    }
    for (Group group : bySource) {
      if (wanted.test(group.sources[0])) {
        Floats.addCombination(sum[group.sources[0]], group.weights, scratch, group.memories);
      }
    }
  }
}
