package org.gfrft.report.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import org.gfrft.io.output.Json;
import org.gfrft.report.layout.Drawing;

/**
 * A value at each node, as a colour on a drawing of the graph.
 *
 * @param drawing the map's own, if it is not the page's
 */
public record NodeMap(String title, Values values, Scale scale, Optional<Drawing> drawing)
    implements Chart {
  public NodeMap(String title, Values values, Scale scale) {
    this(title, values, scale, Optional.empty());
  }

  /** What the colours mean. */
  public enum Ramp {
    /** From the least value to the greatest. */
    LEVEL,
    /** From zero upwards. */
    AMOUNT,
    /** To both sides of zero, equally far. */
    DIVERGING,
    /** Places in a ranking. Nodes without one are grey. */
    RANK,
    /** Places in the {@link Palette}, which only tell groups apart. */
    GROUP
  }

  /** The values at the two ends of a ramp. */
  public record Scale(Ramp ramp, double low, double high) {
    /** Returns one scale for several maps. */
    public static Scale over(Ramp ramp, Values... maps) {
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      Arrays.stream(maps).map(Values::range).forEach(range::combine);
      double largest = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
      double reach = largest > 0 && Double.isFinite(largest) ? largest : 1;
      return switch (ramp) {
        case AMOUNT -> new Scale(ramp, 0, reach);
        case DIVERGING -> new Scale(ramp, -reach, reach);
        case RANK -> new Scale(ramp, 1, Math.max(2, reach));
        case GROUP -> new Scale(ramp, 0, Palette.COLOURS.size() - 1);
        case LEVEL ->
            range.getMin() < range.getMax()
                ? new Scale(ramp, range.getMin(), range.getMax())
                : new Scale(ramp, -reach, reach);
      };
    }
  }

  /** Returns a map with a scale of its own. */
  public static NodeMap of(String title, Ramp ramp, double[] values) {
    Values drawn = Values.of(values);
    return new NodeMap(title, drawn, Scale.over(ramp, drawn));
  }

  /** Returns a map on a drawing of its own. */
  public static NodeMap of(String title, Ramp ramp, Drawing own, double[] values) {
    Values drawn = Values.of(own.atPoints(values));
    return new NodeMap(title, drawn, Scale.over(ramp, drawn), Optional.of(own));
  }

  /** Where the page's points are patches, a value for each node becomes one for each patch. */
  @Override
  public NodeMap fitted(Drawing page) {
    return drawing.isPresent() || values.size() == page.size()
        ? this
        : of(title, scale.ramp(), page.atPoints(values.toArray()));
  }

  @Override
  public String kind() {
    return "map";
  }

  @Override
  public void writeFields(Json json) {
    values.write(json.name("values"));
    json.field("ramp", scale.ramp().name().toLowerCase(Locale.ROOT));
    json.field("colours", Palette.colours(scale.ramp()));
    drawing.ifPresent(own -> own.write(json.name("drawing")));
    json.field("low", scale.low());
    json.field("high", scale.high());
  }
}
