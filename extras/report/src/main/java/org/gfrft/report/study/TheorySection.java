package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gfrft.core.ErrorTerms;
import org.gfrft.core.Explanation;
import org.gfrft.core.Subspace;
import org.gfrft.report.chart.Axis;
import org.gfrft.report.chart.Chart;
import org.gfrft.report.chart.Lines;
import org.gfrft.report.chart.Series;
import org.gfrft.report.chart.Series.LineStyle;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Precision;
import org.gfrft.report.page.Section;
import org.gfrft.report.page.Section.Panel;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.view.ExplanationView;

/** The terms of the paper's section IV against the order, as means over the signals. */
final class TheorySection {
  static final String TITLE = "Theory";

  private final Explanation explanation;
  private final Subspace subspace;
  private final List<ErrorTerms> terms;
  private final Precision precision;

  TheorySection(Explanation explanation, Subspace subspace) {
    this.explanation = explanation;
    this.subspace = subspace;
    terms = explanation.overall();
    precision = Precision.of(explanation.signals());
  }

  List<ErrorTerms> terms() {
    return terms;
  }

  Precision precision() {
    return precision;
  }

  long holding() {
    return terms.stream().filter(ErrorTerms::conditionHolds).count();
  }

  ErrorTerms best() {
    return ExplanationView.best(terms, explanation.signals());
  }

  /** Returns a sentence on how the terms were computed. */
  String setting() {
    String seen = ", picked with the true signal in view";
    String components =
        switch (subspace) {
          case BINS -> "the largest component of each folding bin" + seen;
          case LARGEST -> "the largest components" + seen;
          case LOWEST -> "the lowest components";
        };
    return "Here the sampler is spectral, with K = %s and the filter %s, and the subspace has %s."
        .formatted(explanation.samples(), explanation.filter(), components);
  }

  /**
   * Returns the section.
   *
   * @param more further sentences on how the terms were computed
   * @param withPrior whether to draw the residual that the prior's covariance expects
   */
  Section section(String more, boolean withPrior) {
    double[] orders = values(ErrorTerms::order);
    List<Series> errors = new ArrayList<>();
    errors.add(Series.of("bound", LineStyle.line(1, 0), levels(this::bound)));
    errors.add(
        Series.of("expected error", LineStyle.line(0, 0), levels(ErrorTerms::expectedError)));
    errors.add(Series.of("residual", LineStyle.line(2, 1), levels(ErrorTerms::residual)));
    if (terms.stream().anyMatch(term -> term.noise() > 0)) {
      errors.add(Series.of("noise", LineStyle.line(3, 1), levels(ErrorTerms::noise)));
    }
    if (withPrior) {
      errors.add(
          Series.of(
              "residual the prior expects",
              LineStyle.line(4, 3),
              levels(ErrorTerms::expectedResidual)));
    }
    errors.add(
        Series.level(
            "residual at order 1", MethodStyles.CHANCE, level(atOne().residual()), orders.length));
    errors.add(
        Series.level(
            "no samples",
            MethodStyles.BASELINE,
            precision.clamp(precision.power()),
            orders.length));
    List<List<Chart>> rows =
        List.of(
            List.of(Lines.of("Error and its bound", "order", orders, precision.axis(), errors)),
            List.of(
                single("Concentration ρ", "share of the energy", ErrorTerms::concentration),
                single("Leakage τ", "spectral norm", ErrorTerms::leakage),
                single("Coherence", "largest cosine", ErrorTerms::coherence)));
    return Section.choice(
        TITLE,
        "The paper bounds the error of a reconstruction in a subspace of K components: the residual"
            + " outside it, enlarged by leakage, plus noise. Where that bound is below the residual"
            + " at order 1, an order beats order 1 on average. "
            + verdict()
            + " Coherence is the largest cosine between the samples of two spikes or of two modes: at 1, a sparse prior cannot tell them apart.",
        "",
        List.of(new Panel("", setting() + more, rows)));
  }

  /** Returns what the theory says of these signals, in a sentence or two. */
  private String verdict() {
    long holding = holding();
    long outside = terms.stream().filter(term -> !term.theoremApplies()).count();
    ErrorTerms best = best();
    return "The theorem promises a gain at %s of %s%s. Its own reconstruction does best at order %s, with %s."
        .formatted(
            holding == 0 ? "none" : holding,
            PlainText.count(terms.size(), "order"),
            outside == 0 ? "" : ", and does not apply at " + outside,
            Figures.order(best.order()),
            precision.words(level(best.expectedError())));
  }

  private double bound(ErrorTerms term) {
    return term.theoremApplies() ? term.bound() : Double.NaN;
  }

  ErrorTerms atOne() {
    return terms.stream().filter(term -> term.order() == 1).findFirst().orElseThrow();
  }

  private Lines single(String title, String unit, ToDoubleFunction<ErrorTerms> term) {
    Series line = Series.of(title, LineStyle.line(0, 0), values(term));
    return Lines.of(title, "order", values(ErrorTerms::order), Axis.of(unit), List.of(line));
  }

  /** Energies are drawn for each node and in decibels, as the other errors are. */
  double level(double energy) {
    return precision.clamp(ExplanationView.level(energy, explanation));
  }

  private double[] levels(ToDoubleFunction<ErrorTerms> energy) {
    return values(term -> level(energy.applyAsDouble(term)));
  }

  private double[] values(ToDoubleFunction<ErrorTerms> term) {
    return terms.stream().mapToDouble(term).toArray();
  }
}
