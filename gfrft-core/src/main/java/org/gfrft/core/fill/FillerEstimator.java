package org.gfrft.core.fill;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.sensor.Angles;
import org.gfrft.core.fill.sensor.ValueRange;

/** A filler plugin, with everything that it returns checked. */
public record FillerEstimator(Configured<Filler> filler, FillJob job) implements Estimator {
  @Override
  public String label() {
    return filler.label();
  }

  @Override
  public Optional<String> objection(Matrix series) {
    return filler.call(() -> filler.plugin().objection(request(series.transpose(), done -> {})));
  }

  @Override
  public Estimates estimate(Matrix series, int[] wanted, DoubleConsumer progress) {
    ValueRange quantity = job.goal().quantity();
    List<Matrix> tables = Angles.tables(series.transpose(), quantity);
    return Angles.join(
        IntStream.range(0, tables.size())
            .mapToObj(k -> fill(tables.get(k), done -> progress.accept((k + done) / tables.size())))
            .toList(),
        quantity);
  }

  private Estimates fill(Matrix table, DoubleConsumer progress) {
    return filler.call(() -> asSeries(filler.plugin().fill(request(table, progress)), table));
  }

  private Filler.Request request(Matrix table, DoubleConsumer progress) {
    return new FillRequest(table, job, filler, progress);
  }

  /** Checks a filler's estimates of a table's gaps, and turns them into series. */
  public static Estimates asSeries(Estimates estimates, Matrix table) {
    for (Matrix part : List.of(estimates.values(), estimates.deviations())) {
      if (part.rows() != table.rows() || part.columns() != table.columns()) {
        throw new IllegalStateException("it returned a " + part + " for a " + table);
      }
    }
    for (int row = 0; row < table.rows(); row++) {
      for (int sensor = 0; sensor < table.columns(); sensor++) {
        if (Double.isNaN(table.get(row, sensor))) {
          double value = estimates.values().get(row, sensor);
          double deviation = estimates.deviations().get(row, sensor);
          if (!Double.isNaN(value)
              && !(Double.isFinite(value) && Double.isFinite(deviation) && deviation >= 0)) {
            throw new IllegalStateException(
                "its estimate at row "
                    + row
                    + ", column "
                    + sensor
                    + " is "
                    + value
                    + " ± "
                    + deviation);
          }
        }
      }
    }
    return new Estimates(estimates.values().transpose(), estimates.deviations().transpose());
  }
}
