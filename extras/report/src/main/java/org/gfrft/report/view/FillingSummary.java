package org.gfrft.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
    if (gaps + filled.leftEmpty() == 0) {
      return List.of(
          "the table has no gaps; if a number such as -999 marks them, name it with "
              + controls.missing());
    }
    int cells = filled.values().rows() * filled.values().columns();
    String order = filled.order().isPresent() ? " at order " + filled.order().getAsDouble() : "";
    List<String> lines = new ArrayList<>(List.of(amount(gaps, filled.leftEmpty(), cells) + order));
    if (gaps > 0) {
      Optional<SelfCheck> check = filled.selfCheck();
      lines.add(
          check
              .map(FillingSummary::describe)
              .orElse(
                  "no self-check: too few readings to hide any, or gaps only in rows off the schedule"));
      check.flatMap(SelfCheck::forecasts).map(FillingSummary::describe).ifPresent(lines::add);
    }
    return lines;
  }

  public static String amount(long gaps, long leftEmpty, long cells) {
    return "filled "
        + gaps
        + " of "
        + cells
        + " cells"
        + (leftEmpty > 0 ? ", and left " + leftEmpty + " empty" : "");
  }

  private static String describe(SelfCheck check) {
    return String.format(
        Locale.ROOT,
        "self-check%s on %s%d hidden reading%s: mean absolute error %.4g (%s: %.4g); the 90%% band covers %.0f%%",
        check.forecastShare() == 1 ? " of the forecasts at the end" : "",
        check.hiddenReadings() < FEW_READINGS ? "only " : "",
        check.hiddenReadings(),
        check.hiddenReadings() == 1 ? "" : "s",
        check.meanAbsoluteError(),
        check.reference(),
        check.referenceError(),
        100 * check.coverage());
  }
}
