package org.gfrft.core.fill.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.fill.Tables;
import org.junit.jupiter.api.Test;

class FeedPlanTest {
  private static final Matrix SERIES = Tables.field(800, 20, 1).transpose();
  private static final GapCopies.Setting SETTING = new GapCopies.Setting(true, Optional.empty(), 0);

  private static List<HidingTrial> trials(FeedPlan plan) {
    return IntStream.range(0, 5)
        .mapToObj(index -> plan.trial(index, 0))
        .flatMap(Optional::stream)
        .toList();
  }

  @Test
  void nothingIsScoredInTheRowsThatWereLearnedFromAndNoScoredReadingIsInView() {
    List<HidingTrial> trials = trials(new FeedPlan(SERIES, SETTING, false));

    assertThat(trials).hasSize(2);
    for (HidingTrial trial : trials) {
      int learned = trial.probes().get(0).series().columns();
      assertThat(trial.probes().get(0).steps()).isEmpty();
      for (HidingTrial.Probe probe : trial.probes().subList(1, trial.probes().size())) {
        assertThat(Arrays.stream(probe.steps())).isNotEmpty().allMatch(step -> step >= learned);
        for (int step : probe.steps()) {
          assertThat(IntStream.range(0, 20).filter(i -> probe.holdout().scores(i, step)))
              .allMatch(i -> Double.isNaN(probe.series().get(i, step)));
        }
      }
    }
  }

  @Test
  void aForecastSeesItsContextAndNoLaterStep() {
    HidingTrial.Probe whole = trials(new FeedPlan(SERIES, SETTING, false)).get(0).probes().get(1);
    int origin = whole.origins()[3];

    HidingTrial.Probe forecast = whole.endingAt(origin, 48);

    assertThat(forecast.series())
        .isEqualTo(whole.series().selectColumns(Tables.range(origin - 48, origin + 1)));
    assertThat(forecast.firstStep() + forecast.steps()[0]).isEqualTo(origin);
  }

  @Test
  void sensorsThatStandInForUnreadOnesAreHiddenFromEveryProbe() {
    for (HidingTrial trial :
        trials(new FeedPlan(Tables.without(SERIES, (i, t) -> i == 0), SETTING, true))) {
      List<List<Integer>> unread =
          trial.probes().stream()
              .map(probe -> Observed.counts(probe.series().transpose()))
              .map(counts -> IntStream.range(0, 20).filter(i -> counts[i] == 0).boxed().toList())
              .distinct()
              .toList();

      assertThat(unread).hasSize(1);
      assertThat(unread.get(0)).hasSize(3);
    }
  }
}
