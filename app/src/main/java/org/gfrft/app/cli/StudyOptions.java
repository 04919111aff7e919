package org.gfrft.app.cli;

import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Normalization;
import org.gfrft.core.Study;
import org.gfrft.io.DataReader;
import org.gfrft.io.Gaps;
import org.gfrft.io.Network;
import org.gfrft.io.SignalTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that {@code compare} and {@code explain} share: what is studied, and how. */
public final class StudyOptions {
  @Option(
      names = "--orders",
      paramLabel = "START:STEP:END",
      description = "The orders to try, besides 1; or a list. Default: 0:0.02:1.")
  private @Nullable String orders;

  @Option(
      names = "--normalize",
      paramLabel = "HOW",
      description = "center (default) subtracts each signal's mean; unit also scales it; none.")
  private @Nullable Normalization normalization;

  @Option(names = "--noise", paramLabel = "SIGMA", description = "White noise at the nodes.")
  private double noise;

  @Option(names = "--sample-noise", paramLabel = "SIGMA", description = "White noise on samples.")
  private double sampleNoise;

  @Mixin private GraphOptions graph = new GraphOptions();
  @Mixin private SignalOptions signals = new SignalOptions();
  @Mixin private HistoryOptions history = new HistoryOptions();
  @Mixin private GeneratorOptions generator = new GeneratorOptions();
  @Mixin private EngineOptions engine = new EngineOptions();
  @Mixin private InputOptions input = new InputOptions();

  /**
   * What the flags name, read or generated.
   *
   * @param history past readings in node order, with NaN for a gap
   */
  public record Subject(
      Network network, Gfrft gfrft, NamedSignals signals, Optional<Matrix> history) {}

  public Subject read(Job job) {
    DataReader inputs = job.inputs(input);
    if (signals.isGiven() && generator.describesSignals()) {
      throw new BadInputException("--pattern and --count generate signals, but a file names them");
    }
    if (signals.isGiven() && !graph.isGiven() && !generator.describesGraph()) {
      throw new BadInputException(
          "signals need their graph: name it with --graph, --distances or --coords");
    }
    Network network = generator.network(graph, inputs);
    Optional<SignalTable> table = Optional.empty();
    if (signals.isGiven()) {
      table = Optional.of(signals.read(inputs, network.nodes(), Gaps.REFUSED));
      network = network.named(table.get().nodes());
    }
    Optional<Matrix> past = Optional.empty();
    if (history.isGiven()) {
      SignalTable readings = history.read(inputs, network.nodes(), Gaps.ALLOWED);
      network = network.named(readings.nodes());
      past = Optional.of(readings.values());
    }
    Gfrft gfrft = engine.open(job, network);
    if (table.isEmpty() && graph.isGiven() && !generator.describesSignals()) {
      job.note("no --signals were given, so a smooth-anomaly signal is generated");
    }
    if (generator.isBandlimited() && normalization != Normalization.NONE) {
      job.note("centring takes a bandlimited signal out of its band; --normalize none keeps it in");
    }
    NamedSignals named = table.map(StudyOptions::named).orElseGet(() -> generator.signals(gfrft));
    return new Subject(network, gfrft, named, past);
  }

  private static NamedSignals named(SignalTable table) {
    return new NamedSignals(
        table.values(), table.rowNumbers().stream().map(String::valueOf).toList());
  }

  /** Returns a study of some signals on the subject's graph, with these flags set. */
  public Study study(Subject subject, Matrix signals) {
    Study study =
        subject.gfrft().study(signals).noise(noise).sampleNoise(sampleNoise).seed(generator.seed());
    if (orders != null) {
      study.orders(Arguments.orders(orders));
    }
    if (normalization != null) {
      study.normalization(normalization);
    }
    subject.history().ifPresent(study::history);
    return study;
  }

  public long seed() {
    return generator.seed();
  }

  public boolean isNoisy() {
    return noise > 0 || sampleNoise > 0;
  }
}
