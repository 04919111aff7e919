package org.gfrft.fillers.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.fillers.TableRequest;
import org.junit.jupiter.api.Test;

class SeasonTest {
  private static double wave(long step) {
    double angle = 2 * Math.PI * step / 365;
    return Math.cos(angle - 1) + 0.5 * Math.sin(2 * angle);
  }

  @Test
  void findsTheWavesAcrossAGapAndCarriesThemToOtherYears() {
    double[][] scores = {
      IntStream.range(0, 900).mapToDouble(t -> t > 400 && t < 560 ? Double.NaN : wave(t)).toArray()
    };
    Season season = Season.restore(new StoredArrays(Season.fit(scores, 365).arrays()), 1);
    double[][] earlier = new double[1][365];

    season.addTo(earlier, 1, -1000);

    assertThat(earlier[0])
        .containsExactly(
            IntStream.range(-1000, -635).mapToDouble(SeasonTest::wave).toArray(), within(0.02));
  }

  @Test
  void aWindowsLastRowsAreFilledAsIfAllWereWanted() {
    Random random = new Random(1);
    Matrix table =
        Matrix.of(
            600,
            3,
            (t, i) ->
                t % 11 == i
                    ? Double.NaN
                    : Math.sin(Math.PI * t / 50 + i) + 0.1 * random.nextGaussian());
    CyclesFiller filler = new CyclesFiller();
    StorableFiller.Restored model = filler.restore(filler.learn(TableRequest.of(table, 100)), 3);
    TableRequest window =
        TableRequest.of(table.selectRows(IntStream.range(330, 500).toArray())).from(330);

    Matrix last = model.fill(window.wanting(165)).values();

    assertThat(last.row(0)).containsOnly(Double.NaN);
    assertThat(last.row(166)).containsExactly(model.fill(window).values().row(166), within(1e-3));
  }
}
