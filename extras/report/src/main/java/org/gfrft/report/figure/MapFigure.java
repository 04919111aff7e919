package org.gfrft.report.figure;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.report.chart.NodeMap;
import org.gfrft.report.chart.NodeMap.Ramp;
import org.gfrft.report.chart.Palette;
import org.gfrft.report.layout.Drawing;
import org.gfrft.report.render.PlainText;

/** A node map, whose data has a row for each point, and whose edges have a file of their own. */
record MapFigure(NodeMap map, Drawing drawing, String name) {
  /** More would overflow TeX's memory. */
  private static final int MOST_EDGES = 4000;

  /** The length of the map's longer side, in TeX's points. It fits a column of a paper. */
  private static final double SIDE = 190;

  Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    List<String> plots = new ArrayList<>();
    if (!drawing.edges().isEmpty() && drawing.edges().size() <= MOST_EDGES) {
      String file = map.drawing().isPresent() ? name + "-edges.csv" : "edges.csv";
      files.put(file, edges());
      plots.add("\\addplot[black!20, very thin, no marks] table " + Pgf.data(file) + ";");
    }
    if (map.values().range().getCount() < drawing.size()) {
      files.put(name + "-blank.csv", points(true));
      plots.add(
          "\\addplot[black!35, only marks, mark=*, mark size=0.7pt] table "
              + Pgf.data(name + "-blank.csv")
              + ";");
    }
    files.put(name + ".csv", points(false));
    plots.add(
        "\\addplot[scatter, only marks, "
            + marks()
            + ", point meta=explicit] table[meta=value] "
            + Pgf.data(name + ".csv")
            + ";");
    files.put(name + ".tex", Pgf.picture(map.title(), options(), plots));
    return files;
  }

  private String marks() {
    if (drawing.square() > 0) {
      return "mark=square*, scatter/use mapped color={draw=mapped color, fill=mapped color}, line width=0.1pt, mark size="
          + PlainText.fixed(SIDE * drawing.square() / 2, 2)
          + "pt";
    }
    double radius = Math.max(0.7, Math.min(3, 0.2 * SIDE / Math.sqrt(drawing.size())));
    return "mark=*, line width=0.1pt, mark size=" + PlainText.fixed(radius, 2) + "pt";
  }

  private List<String> options() {
    List<String> options = new ArrayList<>();
    options.add("hide axis, clip=false, x=%1$spt, y=%1$spt".formatted(Pgf.number(SIDE)));
    options.add(
        "xmin=-0.02, xmax=%s, ymin=-0.06, ymax=%s".formatted(end(drawing::x), end(drawing::y)));
    options.add(
        Palette.colours(map.scale().ramp()).stream()
            .map(Pgf::rgb)
            .map(rgb -> "rgb255=(%s,%s,%s)".formatted(rgb[0], rgb[1], rgb[2]))
            .collect(joining(" ", "colormap={ramp}{", "}")));
    options.add(
        "point meta min=%s, point meta max=%s"
            .formatted(Pgf.number(map.scale().low()), Pgf.number(map.scale().high())));
    if (map.scale().ramp() != Ramp.GROUP) {
      options.add(
          "colorbar horizontal, colorbar style={at={(0.5,0)}, anchor=north, width=150pt, height=6pt, max space between ticks=50, title={}}");
    }
    return options;
  }

  private String end(IntToDoubleFunction coordinate) {
    return PlainText.fixed(
        IntStream.range(0, drawing.size()).mapToDouble(coordinate).max().orElseThrow() + 0.02, 3);
  }

  /** Returns the points that have no value, or those that have one. */
  private String points(boolean blank) {
    return IntStream.range(0, drawing.size())
        .filter(point -> Double.isFinite(map.values().get(point)) != blank)
        .mapToObj(
            point -> Pgf.row(drawing.x(point), drawing.y(point), map.values().get(point), point))
        .collect(joining("", "x,y,value,point\n", ""));
  }

  /** An empty line lifts the pen between two edges. */
  private String edges() {
    return drawing.edges().stream()
        .map(edge -> position(edge.source()) + position(edge.target()))
        .collect(joining("\n", "x,y\n", ""));
  }

  private String position(int point) {
    return Pgf.row(drawing.x(point), drawing.y(point));
  }
}
