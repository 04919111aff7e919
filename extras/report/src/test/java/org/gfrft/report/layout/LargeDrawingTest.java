package org.gfrft.report.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.report.chart.Axis;
import org.gfrft.report.chart.Lines;
import org.gfrft.report.chart.Series;
import org.gfrft.report.chart.Series.LineStyle;
import org.gfrft.report.chart.Series.Shape;
import org.gfrft.report.render.Controls;
import org.junit.jupiter.api.Test;

/** Graphs with more nodes than a map has points. */
class LargeDrawingTest {
  private static final int SIDE = 150;
  private static final SyntheticNetwork GRID = SyntheticNetwork.grid(SIDE * SIDE);
  private static final Controls CONTROLS = new Controls("", "", "", "", "", "");

  @Test
  void eachSquareShowsTheMeanOfTheNodesWhereItStands() {
    Drawing drawing = new Drawing(GRID.graph(), Optional.of(GRID.layout()), CONTROLS);
    MapPoints truth = Projection.of(GRID.layout());
    double extent = truth.extent();

    double[] east =
        drawing.atPoints(
            IntStream.range(0, SIDE * SIDE).mapToDouble(n -> truth.x(n) / extent).toArray());

    assertThat(drawing.size()).isBetween(Drawing.MOST_POINTS / 2, Drawing.MOST_POINTS);
    for (int point = 0; point < drawing.size(); point++) {
      assertThat(east[point]).isCloseTo(drawing.x(point), within(drawing.square()));
    }
  }

  @Test
  void patchesGrowAlongEdgesAndTakeInIsolatedNodes() {
    Graph graph = Graph.of(SIDE * SIDE + 9000, GRID.graph().edges());

    Patches patches = Patches.grown(graph, 400);

    assertThat(patches.count()).isBetween(200, 400);
    double[] columns =
        IntStream.range(0, graph.size())
            .mapToDouble(n -> n < SIDE * SIDE ? n % SIDE : Double.NaN)
            .toArray();
    double[] means = patches.means(columns);
    for (int patch = 0; patch < patches.count(); patch++) {
      double first = columns[patches.first(patch)];
      assertThat(means[patch]).isCloseTo(first, within(25.0));
    }
  }

  @Test
  void aThinnedSpectrumKeepsItsPeakAndItsEnds() {
    double[] x = IntStream.range(0, 50_000).asDoubleStream().toArray();
    double[] y = new double[x.length];
    y[31_337] = 7;
    Series spectrum = Series.of("y", new LineStyle(0, 0, Shape.STEPS), y);

    Lines thin =
        Lines.of("", "", x, Axis.of(""), List.of(spectrum))
            .fitted(new Drawing(SyntheticNetwork.path(2).graph(), Optional.empty(), CONTROLS));

    assertThat(thin.x().size()).isEqualTo(1000);
    assertThat(thin.x().range().getMax()).isEqualTo(49_999);
    assertThat(thin.series().get(0).y().range().getSum()).isEqualTo(7);
  }
}
