package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.core.Decibels;
import org.gfrft.core.ErrorTerms;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Finding;
import org.gfrft.report.page.Finding.Figure;
import org.gfrft.report.page.Finding.Tone;
import org.gfrft.report.render.Controls;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.view.ExplanationView;

/** Says what the paper's theorem promises for some signals, and what its reconstruction gets. */
record TheoryFinding(TheorySection theory, Controls controls) {
  Finding finding(boolean generated) {
    if (theory.precision().isZeroSignal()) {
      return StudyFinding.ofZeroSignal(controls);
    }
    ErrorTerms best = theory.best();
    String order = "order " + Figures.order(best.order());
    long holding = theory.holding();
    String promise =
        holding == 0
            ? "The theorem promises no gain over order 1"
            : "The theorem promises a gain at "
                + holding
                + " of "
                + theory.terms().size()
                + " orders";
    Gain overNoSamples =
        Gain.between(new Decibels(theory.precision().power(), 0), error(best), theory.precision());
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "The theorem's condition is sufficient, not necessary: an order may gain without it.");
    if (generated) {
      remarks.add(StudyFinding.GENERATED);
    }
    return new Finding(
        promise
            + "; the expected error is least at "
            + order
            + (overNoSamples.value() < 0 ? ", and even there above that of no samples." : "."),
        "The theorem's own reconstruction leaves %s at %s. %s"
            .formatted(
                theory.precision().words(theory.level(best.expectedError())),
                order,
                theory.setting()),
        List.of(
            Gain.between(error(theory.atOne()), error(best), theory.precision())
                .figure("Best order over order 1"),
            overNoSamples.figure("Best order over no samples"),
            new Figure(
                "Concentration at " + order,
                Figures.percent(best.concentration()),
                "Of the energy lies in the subspace; at order 1, "
                    + Figures.percent(theory.atOne().concentration())
                    + ".",
                Tone.PLAIN),
            coherence()),
        remarks);
  }

  private Decibels error(ErrorTerms terms) {
    return new Decibels(theory.level(terms.expectedError()), 0);
  }

  private Figure coherence() {
    ErrorTerms least = ExplanationView.leastCoherent(theory.terms());
    return new Figure(
        "Least coherence",
        PlainText.fixed(least.coherence(), 2),
        "At order %s; %s at order 1. The further below 1, the more noise a sparse prior bears."
            .formatted(
                Figures.order(least.order()), PlainText.fixed(theory.atOne().coherence(), 2)),
        Tone.PLAIN);
  }
}
