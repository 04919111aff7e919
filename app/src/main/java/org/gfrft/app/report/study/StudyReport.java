package org.gfrft.app.report.study;

import java.util.List;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Response;
import org.gfrft.app.io.graph.Network;
import org.gfrft.app.render.PlainText;
import org.gfrft.app.report.layout.Drawing;
import org.gfrft.app.report.page.Page;
import org.gfrft.app.report.page.Section;
import org.gfrft.app.view.ComparisonView;
import org.gfrft.app.view.ExplanationView;
import org.gfrft.core.Choice;
import org.gfrft.core.Explanation;
import org.gfrft.core.Subspace;

/** The report of {@code compare} or {@code explain}. Each also runs what the other would show. */
public final class StudyReport {
  /** Of the terms, only one that is not shown needs a covariance, and this is the cheapest. */
  private static final String ANY_COVARIANCE = "stochastic:domain=fractional";

  private final Evidence evidence;
  private final Contest contest;
  private final Response filter;

  public StudyReport(Evidence evidence) {
    this.evidence = evidence;
    contest = evidence.first();
    filter = contest.filters().get(0);
  }

  public Page ofCompare() {
    return page("compare", "", furtherTheory());
  }

  public Page ofExplain(Explanation explanation, Subspace subspace) {
    TheorySection theory = theory(explanation);
    ExplanationView view = new ExplanationView(explanation, evidence.names(), false);
    Section section = theory.section(setting(subspace), true).with(view.table());
    return page("explain", " " + theory.verdict(), section);
  }

  private Section furtherTheory() {
    try {
      Explanation explanation =
          evidence
              .again()
              .samples(contest.samples())
              .filters(filter)
              .explain(Subspace.BINS, Choice.of(ANY_COVARIANCE));
      return theory(explanation).section(setting(Subspace.BINS) + evidence.thinning(), false);
    } catch (BadInputException refused) {
      // An image may be linked without that prior.
      return Section.words(TheorySection.TITLE, "Not computed: " + refused.getMessage());
    }
  }

  private TheorySection theory(Explanation explanation) {
    return new TheorySection(explanation.overall(), evidence.nodes(), contest.precision());
  }

  private String setting(Subspace subspace) {
    String seen = ", picked with the true signal in view";
    String components =
        switch (subspace) {
          case BINS -> "the largest component of each folding bin" + seen;
          case LARGEST -> "the largest components" + seen;
          case LOWEST -> "the lowest components";
        };
    return "Here the sampler is spectral, with K = %s and the filter %s, and the subspace has %s."
        .formatted(contest.samples(), filter, components);
  }

  private Page page(String command, String moreFinding, Section theory) {
    Network network = evidence.subject().network();
    Drawing drawing = new Drawing(network.graph(), network.layout());
    List<Example> examples = Example.of(evidence);
    return new Page(
        "gfrft %s · %s · %s"
            .formatted(
                command,
                PlainText.count(evidence.nodes(), "node"),
                PlainText.count(evidence.names().size(), "signal")),
        new StudyFinding(evidence, contest).finding(moreFinding),
        List.of(
            table(),
            new OrderSection(evidence).section(),
            new SamplesSection(evidence).section(),
            new SpectrumSection(evidence).section(examples),
            theory,
            new MapSection(evidence, drawing).section(examples)),
        drawing,
        List.of());
  }

  private Section table() {
    ComparisonView view =
        new ComparisonView(evidence.comparison(), evidence.names(), false, evidence.noisy());
    String shared = evidence.names().size() > 1 ? " One order serves all signals." : "";
    return Section.words("Results", "Lower is better, and 3 dB halve the squared error." + shared)
        .with(view.table());
  }
}
