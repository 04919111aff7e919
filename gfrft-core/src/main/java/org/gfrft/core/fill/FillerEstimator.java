package org.gfrft.core.fill;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.core.context.Configured;

/** A filler plugin that learns from a table and fills it in one call. */
public record FillerEstimator(Configured<Filler> filler, FillJob job) implements Estimator {
  @Override
  public String label() {
    return filler.label();
  }

  @Override
  public Optional<String> objection(Matrix series) {
    Filler.Request request =
        new FillRequest(series.transpose(), job.withoutNotes(), filler, done -> {});
    return filler.call(() -> filler.plugin().objection(request));
  }

  @Override
  public Learned learn(Matrix series, boolean isTrial, DoubleConsumer progress) {
    FillJob own = isTrial ? job.withoutNotes() : job;
    int tables = job.sensors().quantity().isAngle() ? 2 : 1;
    Estimates estimates =
        new Encoding(filler, job.sensors())
            .estimate(
                series,
                job.timeline().times(),
                (k, table) ->
                    filler
                        .plugin()
                        .fill(
                            new FillRequest(
                                table, own, filler, done -> progress.accept((k + done) / tables))));
    return stretch -> estimates;
  }
}
