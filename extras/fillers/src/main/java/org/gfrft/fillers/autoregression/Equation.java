package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One sensor's line of the autoregression: x(t) = intercept + Σ coefficient · memory(source)(t) +
 * e(t). The innovation e has the given variance in ordinary times.
 */
record Equation(int sensor, double intercept, List<Term> terms, double variance) {
  /** One view of one sensor's series, and its weight. */
  record Term(int source, Memory memory, double coefficient) {}

  /** Returns e. */
  float[] innovations(float[][] x) {
    float[] innovations = apply(x);
    for (int t = 0; t < innovations.length; t++) {
      innovations[t] -= (float) intercept;
    }
    return innovations;
  }

  /** Returns Bx, the linear part of e. A run of terms with one memory is mixed before it runs. */
  float[] apply(float[][] x) {
    float[] result = x[sensor].clone();
    float[] mix = new float[result.length];
    float[] remembered = new float[result.length];
    for (int k = 0; k < terms.size(); k++) {
      Term term = terms.get(k);
      Floats.addMultiple(mix, (float) term.coefficient, x[term.source]);
      if (k + 1 == terms.size() || terms.get(k + 1).memory != term.memory) {
        term.memory.apply(mix, remembered);
        Floats.addMultiple(result, -1, remembered);
        Arrays.fill(mix, 0);
      }
    }
    return result;
  }

  /** Adds Bᵀe to a sum. */
  void addTransposed(float[] e, float[][] sum) {
    Floats.addMultiple(sum[sensor], 1, e);
    float[] spread = new float[e.length];
    for (int k = 0; k < terms.size(); k++) {
      Term term = terms.get(k);
      if (k == 0 || terms.get(k - 1).memory != term.memory) {
        term.memory.applyTransposed(e, spread);
      }
      Floats.addMultiple(sum[term.source], (float) -term.coefficient, spread);
    }
  }

  /** Returns the sensors that e depends on. */
  int[] sources() {
    List<Integer> sources = new ArrayList<>(List.of(sensor));
    terms.forEach(term -> sources.add(term.source));
    return sources.stream().mapToInt(Integer::intValue).distinct().toArray();
  }

  /** Returns ∂e(t + delay) / ∂x(t) of a source, for the first delays. */
  double[] response(int source, int delays) {
    double[] response = new double[delays];
    response[0] = source == sensor ? 1 : 0;
    for (Term term : terms) {
      for (int delay = 0; term.source == source && delay < delays; delay++) {
        response[delay] -= term.coefficient * term.memory.response(delay);
      }
    }
    return response;
  }
}
