package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.core.Examples.sensors;

import java.util.Arrays;
import org.gfrft.api.Graph;
import org.gfrft.api.Vectors;
import org.junit.jupiter.api.Test;

class SyntheticTest {
  private final Gfrft gfrft = Gfrft.of(sensors(64));
  private final SyntheticSignals signals = SyntheticSignals.on(gfrft, 1);

  @Test
  void latticesHaveTheirEdges() {
    assertThat(SyntheticNetwork.ring(7).graph().degrees()).containsOnly(2);
    assertThat(SyntheticNetwork.path(7).graph().edges()).hasSize(6);
    assertThat(SyntheticNetwork.grid(16).graph().edges()).hasSize(24);
  }

  @Test
  void theSeedDecidesAndMoreRowsOnlyAdd() {
    assertThat(SyntheticNetwork.sensor(64, 6, 64).graph().edges()).isEqualTo(gfrft.graph().edges());
    assertThat(SyntheticNetwork.sensor(64, 6, 65).graph().edges())
        .isNotEqualTo(gfrft.graph().edges());
    assertThat(signals.readings(5).selectRows(0, 1)).isEqualTo(signals.readings(2));
  }

  @Test
  void aNearSubspaceSignalHasSixMainComponents() {
    double[] energies =
        Arrays.stream(gfrft.transform(1, signals.nearSubspace(1)).row(0))
            .map(v -> v * v)
            .sorted()
            .toArray();

    assertThat(Arrays.stream(energies).sum()).isCloseTo(1, within(1e-12));
    assertThat(Arrays.stream(energies, 58, 64).sum()).isBetween(0.95 - 1e-12, 0.97);
  }

  @Test
  void aSmoothSignalHasNormOneAndMostlyLowFrequencies() {
    double[] spectrum = gfrft.transform(1, signals.smoothWithAnomalies(1)).row(0);

    assertThat(Vectors.squaredNorm(spectrum)).isCloseTo(1, within(1e-12));
    assertThat(Vectors.squaredNorm(Arrays.copyOf(spectrum, 24))).isBetween(0.7, 0.99);
  }

  @Test
  void neighboursOnTheGlobeFollowGreatCircles() {
    // Near the pole, 90° of longitude are shorter than 5° of latitude.
    Layout layout = Layout.geographic(new double[] {89, 89, 84, 83}, new double[] {0, 90, 0, 0});

    assertThat(layout.nearestNeighbours(1).edges())
        .extracting(Graph.Edge::source)
        .containsExactly(0, 2);
  }

  @Test
  void sensorsAtOnePositionGetWeightOne() {
    assertThat(Layout.planar(new double[2], new double[2]).nearestNeighbours(6).edges())
        .containsExactly(new Graph.Edge(0, 1, 1));
  }
}
