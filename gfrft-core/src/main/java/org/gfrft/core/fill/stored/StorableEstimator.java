package org.gfrft.core.fill.stored;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.Estimator;
import org.gfrft.core.fill.FillJob;
import org.gfrft.core.fill.FillerEstimator;

/** A filler in its stored form: it learns arrays, and estimates from those alone. */
record StorableEstimator(Configured<Filler> filler, FillJob job) implements Estimator {
  @Override
  public String label() {
    return filler.label();
  }

  @Override
  public Optional<String> objection(Matrix series) {
    return new FillerEstimator(filler, job).objection(series);
  }

  @Override
  public Learned learn(Matrix series, boolean isTrial, DoubleConsumer progress) {
    return LearnedFiller.learn(filler, series, isTrial ? job.withoutNotes() : job);
  }
}
