package org.gfrft.core.theory;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.operator.OperatorAlgebra;
import org.gfrft.core.search.Grid;
import org.gfrft.core.search.Progress;
import org.gfrft.core.transform.Rotatable;

/**
 * Section IV's terms for each order and signal.
 *
 * @param subspace picks the K components of a spectrum
 * @param prior gives the covariance Γ
 */
public record TheorySweep(
    Folding folding, Function<double[], int[]> subspace, PreparedPrior prior) {

  /**
   * One signal at one order.
   *
   * @param expectedResidual tr[(I − P)Γ]
   */
  public record Entry(Folding.Terms terms, double expectedResidual) {}

  /** Takes signals as columns, and returns the entries by order, then by signal. */
  public List<List<Entry>> run(Matrix signals, Grid grid, Progress progress) {
    OperatorAlgebra operators = prior.bench().operators();
    Rotatable rotatable = operators.transform().rotatable(signals);
    List<List<Entry>> byOrder =
        grid.sweepAfresh(
            operators, order -> progress.after(at(operators.domain(order), rotatable.at(order))));
    long singular =
        byOrder.stream()
            .filter(entries -> entries.stream().anyMatch(entry -> !entry.terms().fullRank()))
            .count();
    if (singular > 0) {
      prior
          .bench()
          .notes()
          .accept(
              "the theorem does not apply at %s of %s orders: the subspace has two components in one folding bin, or one that the filter removes"
                  .formatted(singular, grid.size()));
    }
    return byOrder;
  }

  private List<Entry> at(Domain domain, Matrix spectra) {
    List<int[]> chosen =
        IntStream.range(0, spectra.columns())
            .mapToObj(signal -> subspace.apply(spectra.column(signal)))
            .toList();
    Operator covariance =
        prior
            .covariance(domain)
            .orElseThrow(
                () -> new BadInputException("prior '" + prior.label() + "' has no covariance"));
    int[] needed = chosen.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray();
    double[] variances = variances(domain, covariance, needed);
    double trace = prior.bench().operators().adopt(covariance).trace();
    return IntStream.range(0, chosen.size())
        .mapToObj(
            signal -> {
              int[] components = chosen.get(signal);
              double captured = Arrays.stream(components).mapToDouble(i -> variances[i]).sum();
              return new Entry(
                  folding.terms(spectra.column(signal), components), Math.max(0, trace - captured));
            })
        .toList();
  }

  /** The diagonal of F^a Γ F^−a, at the needed components alone. */
  private double[] variances(Domain domain, Operator covariance, int[] needed) {
    Operator rows = prior.bench().operators().selection(needed).times(domain.transform());
    Matrix block = rows.times(covariance).times(rows.transpose()).toMatrix();
    double[] variances = new double[covariance.rows()];
    for (int i = 0; i < needed.length; i++) {
      variances[needed[i]] = block.get(i, i);
    }
    return variances;
  }
}
