package org.gfrft.report.study;

import java.util.Comparator;
import java.util.List;
import org.gfrft.core.Comparison;
import org.gfrft.report.page.Section;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.sweep.Contest;

/** Error against K under the leader's filter. */
record SamplesSection(Evidence evidence) {
  private static final String TITLE = "Error against K";

  Section section() {
    return evidence
        .acrossK()
        .map(this::section)
        .orElseGet(() -> section(evidence.comparison(), ""));
  }

  private Section section(Further<Comparison> further) {
    if (further.result().isEmpty()) {
      String why = "No other K was tried: " + further.refusal() + ".";
      return evidence.run().contests().size() > 1
          ? section(evidence.comparison(), " " + why)
          : Section.words(TITLE, why);
    }
    Comparison more = further.result().get();
    return section(
        more,
        " These points come from a further study on %s, with %s and random nodes for the baselines."
                .formatted(
                    PlainText.count(more.orders().length, "order"),
                    PlainText.count(more.trials(), "trial"))
            + further.thinning(evidence.names().size()));
  }

  private Section section(Comparison comparison, String source) {
    List<Contest> contests =
        Contest.all(comparison).stream().sorted(Comparator.comparingInt(Contest::samples)).toList();
    double[] counts = contests.stream().mapToDouble(Contest::samples).toArray();
    String setting =
        PlainText.commas(evidence.sweep().title(evidence.run()), "filter " + evidence.filter());
    return Section.of(
        TITLE,
        "Each method at its best order for each number of samples." + source,
        List.of(
            new BestErrors(contests, evidence.first(), Pens.of(evidence.sweep()))
                .charts("K", counts, List.of(), " (" + setting + ")")));
  }
}
