package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;

/** Keeps the notes of a computation that has its own scores and needs no table. */
final class NotedRows implements Filler.Rows {
  final List<String> notes = new ArrayList<>();

  @Override
  public Matrix table() {
    throw new UnsupportedOperationException();
  }

  @Override
  public LinearAlgebra algebra() {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T> List<T> inParallel(int count, IntFunction<T> job) {
    return IntStream.range(0, count).mapToObj(job).toList();
  }

  @Override
  public void note(String text) {
    notes.add(text);
  }
}
