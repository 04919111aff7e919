package org.gfrft.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gfrft.core.FilledTable;
import org.gfrft.core.SelfCheck;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Finding;
import org.gfrft.report.page.Finding.Figure;
import org.gfrft.report.page.Finding.Tone;
import org.gfrft.report.render.Controls;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.view.FillingSummary;

/** Says how much was filled, and whether the estimates beat what one would do without a model. */
record FillingFinding(FilledTable filled, Controls controls) {
  /** Errors that differ by less than this share count as the same. */
  private static final double NEGLIGIBLE = 0.02;

  /** The share of readings in the 90% band may be off by this much. */
  private static final double COVERAGE_SLACK = 0.05;

  Finding finding() {
    if (filled.gaps() + filled.leftEmpty() == 0) {
      return new Finding(
          "The table has no gaps.",
          "If a number such as -999 marks them, name it with " + controls.missing() + ".",
          List.of(),
          List.of());
    }
    return filled
        .selfCheck()
        .map(this::checked)
        .orElseGet(
            () ->
                new Finding(
                    "The gaps are filled, but the estimates are unchecked.",
                    amount() + " There were too few readings to hide any.",
                    List.of(),
                    List.of()));
  }

  private String amount() {
    long cells = (long) filled.values().rows() * filled.values().columns();
    return "Filled %s of %s cells (%s)%s."
        .formatted(
            filled.gaps(),
            cells,
            Figures.percent((double) filled.gaps() / cells),
            filled.leftEmpty() == 0 ? ", which were all the gaps" : "");
  }

  private Finding checked(SelfCheck check) {
    double saving = check.referenceError() - check.meanAbsoluteError();
    boolean same = Math.abs(saving) <= NEGLIGIBLE * check.referenceError();
    Tone tone = same ? Tone.PLAIN : saving > 0 ? Tone.GOOD : Tone.BAD;
    String verdict =
        switch (tone) {
          case PLAIN -> "do no better than";
          case BAD -> "do worse than";
          case GOOD ->
              "have " + Figures.percent(saving / check.referenceError()) + " less error than";
        };
    List<String> remarks = new ArrayList<>();
    remarks.add("Where gaps have a cause, such as extreme values, the real errors can be larger.");
    if (!filled.weights().isEmpty()) {
      remarks.add(
          filled.weights().entrySet().stream()
              .map(entry -> entry.getKey() + " " + Figures.percent(entry.getValue()))
              .collect(Collectors.joining(", ", "The fillers' weights: ", ".")));
    }
    if (filled.leftEmpty() > 0) {
      remarks.add("Left empty: " + PlainText.count(filled.leftEmpty(), "cell") + ".");
    }
    if (check.hiddenReadings() < FillingSummary.FEW_READINGS) {
      remarks.add("So few readings were hidden that the figures depend much on which were drawn.");
    }
    return new Finding(
        "On hidden readings, the estimates " + verdict + " " + check.reference() + ".",
        "%s The self-check hid %s in the shapes of the real gaps, and restored them."
            .formatted(amount(), PlainText.count(check.hiddenReadings(), "known reading")),
        List.of(
            error("The estimates", check.meanAbsoluteError(), tone),
            error("Without a model: " + check.reference(), check.referenceError(), Tone.PLAIN),
            coverage(check)),
        remarks);
  }

  private static Figure error(String label, double error, Tone tone) {
    return new Figure(label, PlainText.significant(error), "Mean absolute error.", tone);
  }

  private static Figure coverage(SelfCheck check) {
    double share = check.coverage();
    // Any band covers all estimates that are exact.
    boolean calibrated = check.meanAbsoluteError() == 0 || Math.abs(share - 0.9) <= COVERAGE_SLACK;
    return new Figure(
        "Inside the 90% band",
        Figures.percent(share),
        calibrated
            ? "The band is about right."
            : "The band is too " + (share < 0.9 ? "narrow." : "wide."),
        calibrated ? Tone.GOOD : Tone.BAD);
  }
}
