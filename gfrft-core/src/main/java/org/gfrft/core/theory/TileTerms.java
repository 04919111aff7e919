package org.gfrft.core.theory;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Vectors;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.method.Sampling;
import org.gfrft.core.operator.OperatorAlgebra;
import org.gfrft.core.search.RotatedSignals;
import org.gfrft.core.theory.TheorySweep.Entry;

/** Section IV's terms on one graph or tile. */
final class TileTerms {
  private final PreparedPrior prior;
  private final boolean named;
  private final OperatorAlgebra operators;
  private final Sampling sampling;
  private final BiFunction<Folding, double[], int[]> subspace;
  private final RotatedSignals signals;

  /** Takes signals as columns. */
  TileTerms(
      PreparedPrior prior,
      boolean named,
      Sampling sampling,
      BiFunction<Folding, double[], int[]> subspace,
      Matrix signals) {
    this.prior = prior;
    this.named = named;
    this.sampling = sampling;
    this.subspace = subspace;
    this.operators = prior.runContext().operators();
    this.signals = new RotatedSignals(operators.transform(), signals, false);
  }

  /** Returns each signal's entry. */
  List<Entry> at(Domain domain) {
    Matrix spectra = signals.in(operators.adopt(domain.transform()));
    double[] ones = DoubleStream.generate(() -> 1).limit(spectra.rows()).toArray();
    Folding folding =
        new Folding(
            domain.gains(sampling.filter()).apply(ones), sampling.samples(), sampling.noise());
    List<int[]> chosen =
        IntStream.range(0, spectra.columns())
            .mapToObj(signal -> subspace.apply(folding, spectra.column(signal)))
            .toList();
    Operator covariance = prior.covariance(domain).orElseGet(this::standIn);
    double[] variances =
        variances(
            domain,
            covariance,
            chosen.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray());
    double trace = operators.adopt(covariance).trace();
    double coherence = coherence(domain);
    return IntStream.range(0, chosen.size())
        .mapToObj(
            signal -> {
              int[] components = chosen.get(signal);
              double captured = Arrays.stream(components).mapToDouble(i -> variances[i]).sum();
              return new Entry(
                  folding.terms(spectra.column(signal), components),
                  Math.max(0, trace - captured),
                  coherence);
            })
        .toList();
  }

  /** A non-linear prior has no covariance to expect, and is explained by the coherence. */
  private Operator standIn() {
    if (named && prior.isLinear()) {
      throw new BadInputException("prior '" + prior.label() + "' has no covariance");
    }
    prior
        .runContext()
        .notes()
        .accept(
            "prior '"
                + prior.label()
                + "' has no covariance, so the expected residual is under "
                + (prior.isEmpirical() ? "the history's" : "a low-pass one"));
    return prior.bestCovariance();
  }

  /** The diagonal of F^a Γ F^−a, at the needed components alone. */
  private double[] variances(Domain domain, Operator covariance, int[] needed) {
    double[] variances = new double[covariance.rows()];
    Operator rows = operators.selection(needed).times(domain.transform());
    Matrix block = rows.times(covariance).times(rows.transpose()).toMatrix();
    for (int i = 0; i < needed.length; i++) {
      variances[needed[i]] = block.get(i, i);
    }
    return variances;
  }

  /**
   * How alike the samples of two spikes, or of two modes, can be. At 1 they cannot be told apart.
   */
  private double coherence(Domain domain) {
    if (sampling.samples() == 0) {
      return 1;
    }
    Operator spikes = domain.unfolding(sampling.filter(), sampling.samples());
    Operator modes = operators.domain(1).transform().times(spikes);
    return Math.max(largestCosine(spikes.toMatrix()), largestCosine(modes.toMatrix()));
  }

  private double largestCosine(Matrix rows) {
    double[] scales = new double[rows.rows()];
    Arrays.setAll(
        scales, i -> 1 / Math.max(Math.sqrt(Vectors.squaredNorm(rows.row(i))), Double.MIN_NORMAL));
    Matrix unit = rows.scaleRows(scales);
    Matrix cosines = prior.runContext().algebra().multiply(unit, unit.transpose());
    double largest = 0;
    for (int i = 0; i < scales.length; i++) {
      largest = Math.max(largest, Norms.largestEntry(Arrays.copyOf(cosines.row(i), i)));
    }
    return Math.min(1, largest);
  }
}
