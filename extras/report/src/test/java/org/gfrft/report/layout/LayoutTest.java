package org.gfrft.report.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.Graph.Edge;
import org.gfrft.api.Neighbours;
import org.gfrft.core.Layout;
import org.gfrft.core.SyntheticNetwork;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static double distance(MapPoints points, int a, int b) {
    return Math.hypot(points.x(a) - points.x(b), points.y(a) - points.y(b));
  }

  @Test
  void aGridWithMoreNodesThanPivotsComesOutFlat() {
    SyntheticNetwork grid = SyntheticNetwork.grid(400);
    MapPoints truth = Projection.of(grid.layout());
    MapPoints drawn = ComponentLayout.of(Neighbours.of(400, grid.graph().edges()));
    for (int node = 0; node < 400; node++) {
      assertThat(distance(drawn, 0, node) / distance(drawn, 0, 399))
          .isCloseTo(distance(truth, 0, node) / distance(truth, 0, 399), within(0.06));
    }
  }

  @Test
  void componentsIsolatedNodesAndTwinsAllStandApart() {
    // A star on 0 to 6, a triangle, a pair, and eight isolated nodes.
    List<Edge> edges = new ArrayList<>();
    for (int leaf = 1; leaf <= 6; leaf++) {
      edges.add(new Edge(0, leaf, 1));
    }
    edges.addAll(
        List.of(new Edge(7, 8, 1), new Edge(8, 9, 1), new Edge(7, 9, 1), new Edge(10, 11, 1)));
    MapPoints drawn = ComponentLayout.of(Neighbours.of(20, edges));
    for (int a = 0; a < 20; a++) {
      for (int b = 0; b < a; b++) {
        assertThat(distance(drawn, a, b)).as("nodes %s and %s", a, b).isBetween(0.5, 12.0);
      }
    }
  }

  @Test
  void aMapAcrossTheDateLineStaysInOnePiece() {
    MapPoints drawn =
        Projection.of(Layout.geographic(new double[] {59, 61}, new double[] {179, -179}));
    assertThat(drawn.x(1) - drawn.x(0)).isCloseTo(1, within(1e-12));
    assertThat(drawn.y(1) - drawn.y(0)).isEqualTo(2);
  }
}
