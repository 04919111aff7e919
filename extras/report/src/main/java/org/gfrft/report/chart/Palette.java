package org.gfrft.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.report.chart.NodeMap.Ramp;
import org.gfrft.report.chart.Series.LineStyle;

/** The colours and dashes of every chart, on a page and in LaTeX. */
public final class Palette {
  /** Okabe and Ito's colours, which stay apart for colour-blind readers, without their yellow. */
  public static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private Palette() {}

  public static String colour(LineStyle lineStyle) {
    return lineStyle.colour() == LineStyle.GREY ? "#7d8694" : COLOURS.get(lineStyle.colour());
  }

  /**
   * Returns the lengths of strokes and gaps in turn: none, a dash, a dot, then dashes with dots.
   */
  public static List<Integer> dashes(LineStyle lineStyle) {
    if (lineStyle.dash() < 3) {
      return List.of(List.<Integer>of(), List.of(7, 4), List.of(2, 3)).get(lineStyle.dash());
    }
    List<Integer> lengths = new ArrayList<>(List.of(10, 3));
    for (int dot = 2; dot < lineStyle.dash(); dot++) {
      lengths.addAll(List.of(2, 3));
    }
    return lengths;
  }

  /** Each ramp changes steadily in lightness; the diverging one is lightest at zero. */
  public static List<String> colours(Ramp ramp) {
    return switch (ramp) {
      case LEVEL -> List.of("#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#fde725");
      case AMOUNT -> List.of("#fffbe6", "#fec44f", "#ec7014", "#993404", "#4a1a04");
      case DIVERGING -> List.of("#a3201c", "#ee8a62", "#f7f7f7", "#67a9cf", "#1a5a9e");
      case RANK -> List.of("#08244f", "#0f5aa6", "#3f8fc5");
      case GROUP -> COLOURS;
    };
  }
}
