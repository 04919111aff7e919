package org.gfrft.core.fill;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Options;
import org.gfrft.core.algebra.Parallel;

/** What a filler is told. */
@SuppressWarnings("ArrayRecordComponent")
record FillRequest(
    Matrix table,
    boolean isSeries,
    double[] times,
    Optional<Graph> graph,
    Options options,
    LinearAlgebra algebra,
    long seed,
    Consumer<String> notes,
    DoubleConsumer listener)
    implements Filler.Request {
  @Override
  public List<Integer> periods() {
    return List.of();
  }

  @Override
  public Optional<Graph> learnedGraph() {
    return graph;
  }

  @Override
  public void progress(double done) {
    listener.accept(done);
  }

  @Override
  public void note(String text) {
    notes.accept(text);
  }

  @Override
  public <T> List<T> inParallel(int count, IntFunction<T> job) {
    return Parallel.map(algebra, count, job);
  }
}
