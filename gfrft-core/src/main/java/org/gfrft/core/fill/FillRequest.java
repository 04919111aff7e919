package org.gfrft.core.fill;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Options;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Configured;

/** What a filler is told about a whole table. */
public record FillRequest(
    Matrix table,
    FillJob job,
    Configured<Filler> filler,
    DoubleConsumer listener,
    Supplier<Optional<Graph>> learned)
    implements Filler.Request {
  public FillRequest(
      Matrix table, FillJob job, Configured<Filler> filler, DoubleConsumer listener) {
    this(
        table,
        job,
        filler,
        listener,
        Suppliers.memoize(() -> CorrelationGraph.of(table, job.algebra())));
  }

  @Override
  public boolean isSeries() {
    return job.isSeries();
  }

  @Override
  public double[] times() {
    // A stored form is tried on the first rows alone.
    return Arrays.copyOf(job.timeline().times(), table.rows());
  }

  @Override
  public List<Integer> periods() {
    return job.periods();
  }

  @Override
  public Optional<Graph> graph() {
    return job.graph();
  }

  @Override
  public Optional<Graph> learnedGraph() {
    return learned.get();
  }

  @Override
  public Options options() {
    return filler.options();
  }

  @Override
  public long seed() {
    return job.seed();
  }

  @Override
  public LinearAlgebra algebra() {
    return job.algebra();
  }

  @Override
  public void progress(double done) {
    listener.accept(done);
  }

  @Override
  public void note(String text) {
    job.notes().accept(filler.label() + ": " + text);
  }

  @Override
  public <T> List<T> inParallel(int count, IntFunction<T> task) {
    return Parallel.map(job.algebra(), count, task);
  }
}
