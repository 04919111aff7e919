package org.gfrft.core.theory;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.method.Sampling;
import org.gfrft.core.order.Grid;
import org.gfrft.core.part.Division;
import org.gfrft.core.part.Part;
import org.gfrft.core.part.Sums;
import org.gfrft.core.part.Tiling;
import org.gfrft.core.search.OrderLoop;
import org.gfrft.core.search.Progress;

/** The engine of section IV's terms, for each order and signal. */
public final class TheorySweep {
  /**
   * What to explain.
   *
   * @param signals as rows
   * @param priorNamed whether the user chose the prior, which then has to have a covariance
   * @param subspace picks the K components of a spectrum
   */
  public record Question(
      Matrix signals,
      boolean priorNamed,
      Sampling sampling,
      BiFunction<Folding, double[], int[]> subspace,
      Grid grid,
      DoubleConsumer progress) {}

  /**
   * One signal at one order.
   *
   * @param expectedResidual tr[(I − P)Γ]
   * @param coherence the sampler's, which is the same for every signal
   */
  public record Entry(Folding.Terms terms, double expectedResidual, double coherence) {
    /** Joins two tiles, whose operators are the blocks of one block-diagonal matrix. */
    Entry plus(Entry other) {
      return new Entry(
          terms.plus(other.terms),
          expectedResidual + other.expectedResidual,
          Math.max(coherence, other.coherence));
    }
  }

  private final Configured<Prior> prior;

  /** Takes the prior that gives the covariance Γ. */
  @Inject
  TheorySweep(Configured<Prior> prior) {
    this.prior = prior;
  }

  /** Returns the entries by order, then by signal. */
  public List<List<Entry>> run(
      Division division, Question question, LinearAlgebra algebra, Consumer<String> notes) {
    Tiling tiling = division.tiling();
    Progress progress =
        new Progress((long) question.grid().size() * tiling.tiles().size(), question.progress());
    double power =
        Arrays.stream(Norms.columnMeanSquares(question.signals().transpose())).average().orElse(0);
    List<List<Entry>> byOrder =
        tiling.sum(
            algebra,
            tile -> run(division.parts(tile).get(0), question, power, progress),
            (one, other) -> Sums.of(one, other, (a, b) -> Sums.of(a, b, Entry::plus)));
    division.notes().forEach(notes);
    long singular =
        byOrder.stream()
            .filter(entries -> entries.stream().anyMatch(entry -> !entry.terms().fullRank()))
            .count();
    if (singular > 0) {
      notes.accept(
          "the theorem does not apply at %s of %s orders: the subspace has two components in one folding bin, or one that the filter removes"
              .formatted(singular, question.grid().size()));
    }
    return byOrder;
  }

  private List<List<Entry>> run(Part part, Question question, double power, Progress progress) {
    RunContext runContext = part.runContext().withSignalEnergy(power * part.tile().size());
    TileTerms terms =
        new TileTerms(
            new PreparedPrior(runContext, prior),
            question.priorNamed(),
            part.sampling(question.sampling()),
            question.subspace(),
            part.tile().columnsOf(question.signals()).transpose());
    return OrderLoop.independent(
        question.grid(),
        runContext.operators(),
        order -> progress.after(terms.at(runContext.operators().domain(order))));
  }
}
