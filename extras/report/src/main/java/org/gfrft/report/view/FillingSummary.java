package org.gfrft.report.view;

import java.util.List;
import java.util.Locale;
import org.gfrft.core.FilledTable;
import org.gfrft.core.SelfCheck;
import org.gfrft.report.render.Controls;

/** What was filled and how far to trust it, in words. */
public final class FillingSummary {
  /** With fewer hidden readings, the errors depend much on which were drawn. */
  public static final int FEW_READINGS = 100;

  private FillingSummary() {}

  public static List<String> lines(FilledTable filled, Controls controls) {
    int gaps = filled.gaps();
    if (gaps == 0) {
      return List.of(
          "the table has no gaps; if a value such as 0 marks them, name it with "
              + controls.missing());
    }
    int cells = filled.values().rows() * filled.values().columns();
    String order = filled.order().isPresent() ? " at order " + filled.order().getAsDouble() : "";
    return List.of(
        "filled " + gaps + " of " + cells + " cells" + order,
        filled
            .selfCheck()
            .map(FillingSummary::describe)
            .orElse("no self-check: too few readings to hide any"));
  }

  private static String describe(SelfCheck check) {
    return String.format(
        Locale.ROOT,
        "self-check on %s%d hidden reading%s: mean absolute error %.4g (%s: %.4g); the 90%% band covers %.0f%%",
        check.hiddenReadings() < FEW_READINGS ? "only " : "",
        check.hiddenReadings(),
        check.hiddenReadings() == 1 ? "" : "s",
        check.meanAbsoluteError(),
        check.reference(),
        check.referenceError(),
        100 * check.coverage());
  }
}
