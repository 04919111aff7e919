package org.gfrft.benchmarks;

import java.util.concurrent.TimeUnit;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Comparison;
import org.gfrft.core.Gfrft;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.core.SyntheticSignals;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Where a comparison's time goes: the decomposition, and a search with and without structure. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@SuppressWarnings("NullAway.Init") // JMH calls prepare before anything else.
public class SearchBenchmark {
  @Param({"320", "1000"})
  public int nodes;

  @Param({"ojalgo", "openblas"})
  public String backend = "";

  private Graph graph;
  private Gfrft decomposed;
  private Matrix signal;

  @Setup
  public void prepare() {
    graph = SyntheticNetwork.sensor(nodes, 6, 0).graph();
    decomposed = fresh();
    signal = SyntheticSignals.on(decomposed, 0).smoothWithAnomalies(1);
  }

  private Gfrft fresh() {
    return Gfrft.builder(graph).backend(Choice.of(backend)).build();
  }

  /** Both eigendecompositions, and one transform. */
  @Benchmark
  public Matrix decompose() {
    return fresh().transform(0.37, signal);
  }

  /** 51 orders at which everything is diagonal. */
  @Benchmark
  public Comparison searchSmoothness() {
    return search("smoothness");
  }

  /** 51 orders that each need a K×K solve. */
  @Benchmark
  public Comparison searchStochastic() {
    return search("stochastic");
  }

  private Comparison search(String prior) {
    return decomposed.study(signal).priors(Choice.of(prior)).baselines().compare();
  }
}
