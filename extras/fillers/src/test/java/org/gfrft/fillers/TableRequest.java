package org.gfrft.fillers;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Options;
import org.gfrft.api.spi.StorableFiller;

/** A table as a filler gets it, to learn from or as a window. A note fails the test. */
public record TableRequest(
    Matrix table,
    List<Integer> periods,
    Optional<Graph> graph,
    OptionalLong firstRow,
    int firstWanted)
    implements Filler.Request, StorableFiller.Window {
  public static TableRequest of(Matrix table, Integer... periods) {
    return new TableRequest(table, List.of(periods), Optional.empty(), OptionalLong.empty(), 0);
  }

  public TableRequest on(Graph graph) {
    return new TableRequest(table, periods, Optional.of(graph), firstRow, firstWanted);
  }

  public TableRequest from(long row) {
    return new TableRequest(table, periods, graph, OptionalLong.of(row), firstWanted);
  }

  public TableRequest wanting(int row) {
    return new TableRequest(table, periods, graph, firstRow, row);
  }

  @Override
  public boolean isSeries() {
    return true;
  }

  @Override
  public double[] times() {
    return IntStream.range(0, table.rows()).asDoubleStream().toArray();
  }

  @Override
  public Optional<Graph> learnedGraph() {
    return Optional.empty();
  }

  @Override
  public Options options() {
    throw new UnsupportedOperationException();
  }

  @Override
  public long seed() {
    return 0;
  }

  @Override
  public void progress(double done) {}

  @Override
  public boolean needsDeviations() {
    return true;
  }

  @Override
  public LinearAlgebra algebra() {
    return PlainAlgebra.INSTANCE;
  }

  @Override
  public <T> List<T> inParallel(int count, IntFunction<T> job) {
    return IntStream.range(0, count).mapToObj(job).toList();
  }

  @Override
  public void note(String text) {
    throw new AssertionError(text);
  }
}
