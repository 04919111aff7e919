package org.gfrft.core.fill.stored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.EstimatorSet;
import org.gfrft.core.fill.FillJob;
import org.gfrft.core.fill.FillTask;
import org.gfrft.core.fill.Scope;
import org.gfrft.core.fill.Stage;
import org.gfrft.core.fill.Weighing;
import org.gfrft.core.fill.check.FeedPlan;
import org.gfrft.core.fill.check.UnreadRegions;
import org.gfrft.core.fill.time.Clock;

/** Makes a {@link StoredBlend}, by weighing the fillers' stored forms under a {@link FeedPlan}. */
public final class Training {
  private Training() {}

  /**
   * Learns a blend of those of some fillers that can be stored.
   *
   * @param named whether the user chose the fillers, which must then all be storable
   */
  public static StoredBlend learn(
      List<Configured<Filler>> fillers, boolean named, FillTask task, Clock clock) {
    FillJob job = task.job();
    Matrix series = task.series();
    List<Configured<Filler>> storable = storable(fillers, named, job.notes());
    int[] hops = new UnreadRegions(series, job.graph()).hops();
    boolean unread = task.fillsUnread() && Arrays.stream(hops).anyMatch(hop -> hop > 0);
    List<Stage> stages =
        new Weighing(
                series,
                job,
                EstimatorSet.of(
                    storable, filler -> new StorableEstimator(filler, job), named, job.notes()),
                unread ? task.scopes() : List.of(Scope.READ_SENSORS),
                new FeedPlan(series, task.setting(), unread),
                UnaryOperator.identity())
            .run(done -> {})
            .stages();
    StoredSetting setting =
        new StoredSetting(
            hops,
            job.isSeries(),
            job.statistic(),
            clock,
            job.sensors(),
            Agreement.learn(series, job.sensors(), job.algebra()));
    List<Configured<Filler>> used = new ArrayList<>();
    Map<String, Matrix> arrays = new TreeMap<>(setting.arrays(unread));
    stages.forEach(stage -> arrays.putAll(StageArrays.of(stage, storable, used)));
    // By way of its arrays, so that it fills exactly as it will once loaded.
    return StoredBlend.restore(arrays, used, series.rows());
  }

  private static List<Configured<Filler>> storable(
      List<Configured<Filler>> fillers, boolean named, Consumer<String> notes) {
    List<Configured<Filler>> storable = new ArrayList<>();
    for (Configured<Filler> filler : fillers) {
      String refusal = "filler '" + filler.label() + "' cannot be stored";
      if (filler.plugin() instanceof StorableFiller) {
        storable.add(filler);
      } else if (named) {
        throw new BadInputException(refusal);
      } else {
        notes.accept(refusal + "; it is left out");
      }
    }
    return storable;
  }
}
