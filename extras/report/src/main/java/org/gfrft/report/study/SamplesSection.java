package org.gfrft.report.study;

import java.util.Comparator;
import java.util.List;
import org.gfrft.core.Comparison;
import org.gfrft.report.page.Section;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.sweep.ResultsAtK;

/** Error against K under the leader's filter. */
record SamplesSection(ReportData data) {
  private static final String TITLE = "Error against K";

  Section section() {
    return data.acrossK().map(this::section).orElseGet(() -> section(data.comparison(), ""));
  }

  private Section section(FurtherResult<Comparison> further) {
    if (further.result().isEmpty()) {
      String why = "No other K was tried: " + further.refusal() + ".";
      return data.run().eachK().size() > 1
          ? section(data.comparison(), " " + why)
          : Section.words(TITLE, why);
    }
    Comparison more = further.result().get();
    return section(
        more,
        " These points come from a further study on %s, with %s and random nodes for the baselines."
                .formatted(
                    PlainText.count(more.orders().length, "order"),
                    PlainText.count(more.trials(), "trial"))
            + further.thinning(data.names().size()));
  }

  private Section section(Comparison comparison, String source) {
    List<ResultsAtK> eachK =
        ResultsAtK.all(comparison).stream()
            .sorted(Comparator.comparingInt(ResultsAtK::samples))
            .toList();
    double[] counts = eachK.stream().mapToDouble(ResultsAtK::samples).toArray();
    String setting = PlainText.commas(data.sweep().title(data.run()), "filter " + data.filter());
    return Section.of(
        TITLE,
        "Each method at its best order for each number of samples." + source,
        List.of(
            new BestErrors(eachK, data.first(), MethodStyles.of(data.sweep()))
                .charts("K", counts, List.of(), " (" + setting + ")")));
  }
}
