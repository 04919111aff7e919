package org.gfrft.report.study;

import java.util.List;
import org.gfrft.api.Response;
import org.gfrft.core.Explanation;
import org.gfrft.core.Subspace;
import org.gfrft.io.Network;
import org.gfrft.report.layout.Drawing;
import org.gfrft.report.page.Page;
import org.gfrft.report.page.Section;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.sweep.Contest;
import org.gfrft.report.view.ComparisonView;
import org.gfrft.report.view.ExplanationView;

/** The report of {@code compare} or {@code explain}. Each also shows what the other finds. */
public final class StudyReport {

  private final Evidence evidence;
  private final Contest contest;
  private final Response filter;

  public StudyReport(Evidence evidence) {
    this.evidence = evidence;
    contest = evidence.first();
    filter = contest.filters().get(0);
  }

  /** Returns the comparison's page, with the theory at its first K and leading filter. */
  public Page ofCompare(Further<Explanation> further, Subspace subspace) {
    String setting = setting(subspace) + further.thinning(evidence.names().size());
    Section section =
        further
            .result()
            .map(explanation -> theory(explanation).section(setting, false))
            .orElseGet(
                () -> Section.words(TheorySection.TITLE, "Not computed: " + further.refusal()));
    return page("compare", "", section);
  }

  public Page ofExplain(Explanation explanation, Subspace subspace) {
    TheorySection theory = theory(explanation);
    ExplanationView view =
        new ExplanationView(
            explanation, evidence.view().sweep().lead().setup(), evidence.names(), false);
    Section section = theory.section(setting(subspace), true).with(view.table());
    return page("explain", " " + theory.verdict(), section);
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
    Network network = evidence.network();
    Drawing drawing = new Drawing(network.graph(), network.layout(), evidence.controls());
    List<Example> examples = Example.of(evidence.comparison(), evidence.names());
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
    ComparisonView view = evidence.view();
    String shared = evidence.names().size() > 1 ? " One order serves all signals." : "";
    return Section.words("Results", "Lower is better, and 3 dB halve the squared error." + shared)
        .with(view.pageTable());
  }
}
