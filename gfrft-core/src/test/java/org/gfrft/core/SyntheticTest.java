package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.core.Examples.sensors;

import java.util.Arrays;
import org.gfrft.api.CanonicalBasis;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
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
  void threeModesAndThreeSpikesExplainAllButTheNoise() {
    Matrix basis = gfrft.spectrum().basis();
    Matrix atoms = Matrix.of(128, 64, (i, j) -> i < 64 ? basis.get(j, i) : i - 64 == j ? 1 : 0);
    double[] signal = signals.modesAndSpikes(2).row(1);

    // Orthogonal matching pursuit, by taking each chosen atom out of all the others.
    double[] rest = signal.clone();
    int modes = 0;
    for (int step = 0; step < 6; step++) {
      int best = CanonicalBasis.pivot(atoms.times(rest));
      modes += best < 64 ? 1 : 0;
      double[] atom =
          Vectors.scaled(atoms.row(best), 1 / Math.sqrt(Vectors.squaredNorm(atoms.row(best))));
      Vectors.addMultiple(rest, -Vectors.dot(rest, atom), atom);
      double[] overlaps = atoms.times(atom);
      atoms = atoms.minus(Matrix.of(128, 64, (i, j) -> overlaps[i] * atom[j]));
    }

    assertThat(modes).isEqualTo(3);
    assertThat(Vectors.squaredNorm(signal)).isCloseTo(1, within(0.01));
    assertThat(Math.sqrt(Vectors.squaredNorm(rest))).isBetween(0.006, 0.013);
  }

  @Test
  void tilesLeaveSmoothSignalsAloneAndLendTheirModesToTheOthers() {
    Gfrft tiled = Gfrft.builder(gfrft.graph()).tiles(16).build();
    SyntheticSignals onTiles = SyntheticSignals.on(tiled, 1);

    assertThat(onTiles.smoothWithAnomalies(2)).isEqualTo(signals.smoothWithAnomalies(2));
    double[] band = tiled.transform(0.6, onTiles.bandlimited(1, 0.6)).row(0);
    double[] near = tiled.transform(1, onTiles.nearSubspace(1)).row(0);
    for (int[] nodes : tiled.tiles()) {
      assertThat(Arrays.stream(nodes).filter(node -> Math.abs(band[node]) > 1e-9))
          .containsExactly(nodes[0], nodes[1]);
      assertThat(near[nodes[0]]).isCloseTo(0, within(1e-12));
    }
  }

  @Test
  void aGraphTooLargeToDecomposeGetsSmoothSignalsAllTheSame() {
    double[] signal =
        SyntheticSignals.on(Gfrft.of(SyntheticNetwork.ring(50_000).graph()), 1)
            .smoothWithAnomalies(1)
            .row(0);

    // On a ring exp(−10λ/λmax) leaves neighbours a correlation of I₁(10)/I₀(10) = 0.9486.
    double correlation =
        Vectors.dot(Arrays.copyOf(signal, 49_999), Arrays.copyOfRange(signal, 1, 50_000));
    assertThat(correlation).isCloseTo(0.85 * 0.9486, within(0.01));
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
