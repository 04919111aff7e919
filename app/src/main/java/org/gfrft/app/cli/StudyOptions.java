package org.gfrft.app.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Blocks;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Normalization;
import org.gfrft.core.Study;
import org.gfrft.io.DataReader;
import org.gfrft.io.Gaps;
import org.gfrft.io.Network;
import org.gfrft.io.SignalTable;
import org.gfrft.report.sweep.RunSetting;
import org.gfrft.report.sweep.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
  @Mixin private TiledEngineOptions engine = new TiledEngineOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Spec private CommandSpec flags = CommandSpec.create();

  /** What the files hold. Without one, the graph is generated. */
  public record Sources(
      Network network, Optional<SignalTable> table, Optional<SignalTable> history) {}

  /**
   * What the flags name, read or generated.
   *
   * @param table the signals' file, unless they were generated
   * @param history past readings in node order, with NaN for a gap
   */
  public record Subject(
      Network network,
      Gfrft gfrft,
      NamedSignals signals,
      Optional<SignalTable> table,
      Optional<SignalTable> history,
      Setup setup) {
    public int[] allRows() {
      return IntStream.range(0, signals.values().rows()).toArray();
    }

    /** Returns each signal's time, or its place where no file gives one. */
    public double[] times() {
      return table
          .map(SignalTable::timesOrRows)
          .orElseGet(() -> Arrays.stream(allRows()).asDoubleStream().toArray());
    }
  }

  public Subject read(Job job) {
    Sources sources = sources(job);
    return subject(job, Optional.empty(), sources, open(job, sources));
  }

  /** Returns what is equal for two combinations of one data set if their sources are. */
  public Object sourcesKey() {
    return graph.isGiven() ? "files" : Arrays.asList(value("--network"), value("--nodes"), seed());
  }

  /** Returns the same for their transforms. */
  public Object engineKey() {
    return Arrays.asList(sourcesKey(), value("--transform"), value("--tile"));
  }

  public Sources sources(Job job) {
    job.flags().useAll(StudyOptions.class);
    DataReader inputs = job.inputs(input);
    if (signals.isGiven() && generator.describesSignals()) {
      throw new BadInputException("--pattern and --count generate signals, but a file names them");
    }
    if (signals.isGiven() && !graph.isGiven() && !generator.describesGraph()) {
      throw new BadInputException(
          "signals need their graph: name it with --graph, --distances or --coords");
    }
    Network network = generator.network(job, graph, inputs);
    Optional<SignalTable> table = Optional.empty();
    if (signals.isGiven()) {
      table = Optional.of(signals.read(job, inputs, network.nodes(), Gaps.REFUSED));
      network = network.named(table.get().nodes());
    }
    Optional<SignalTable> past = Optional.empty();
    if (history.isGiven()) {
      past = Optional.of(history.read(job, inputs, network.nodes(), Gaps.ALLOWED));
      network = network.named(past.get().nodes());
    }
    return new Sources(network, table, past);
  }

  public Gfrft open(Job job, Sources sources) {
    return engine.open(job, sources.network());
  }

  /** Generates the signals if no file holds them. The data set's name defaults to that file's. */
  public Subject subject(Job job, Optional<String> name, Sources sources, Gfrft gfrft) {
    Optional<SignalTable> table = sources.table();
    if (table.isEmpty() && graph.isGiven() && !generator.describesSignals()) {
      job.note("no --signals were given, so a smooth-anomaly signal is generated");
    }
    if (generator.isBandlimited() && normalization != Normalization.NONE) {
      job.note("centring takes a bandlimited signal out of its band; --normalize none keeps it in");
    }
    NamedSignals named =
        table.map(StudyOptions::named).orElseGet(() -> generator.signals(job, gfrft));
    String data = name.or(() -> table.map(SignalTable::name)).orElse("generated");
    return new Subject(
        sources.network(), gfrft, named, table, sources.history(), setup(data, sources));
  }

  private Setup setup(String data, Sources sources) {
    return Setup.EMPTY
        .with(RunSetting.DATA, data)
        .with(RunSetting.GRAPH, text("sensor", "--graph", "--distances", "--coords", "--network"))
        .with(RunSetting.NODES, sources.network().graph().size())
        .with(RunSetting.HISTORY, sources.history().map(SignalTable::name).orElse(null))
        .with(RunSetting.NORMALIZE, text("center", "--normalize").toLowerCase(Locale.ROOT))
        .with(RunSetting.SEED, seed())
        .with(RunSetting.NOISE, noise)
        .with(RunSetting.SAMPLE_NOISE, sampleNoise)
        .with(RunSetting.TRANSFORM, Choice.of(text("laplacian", "--transform")).toString())
        .with(RunSetting.TILE, value("--tile"));
  }

  private @Nullable Object value(String flag) {
    return flags.findOption(flag).getValue();
  }

  /** Returns the value of the first of some flags that was given. */
  private String text(String otherwise, String... names) {
    return Arrays.stream(names)
        .flatMap(name -> Stream.ofNullable(value(name)))
        .map(Object::toString)
        .findFirst()
        .orElse(otherwise);
  }

  private static NamedSignals named(SignalTable table) {
    return new NamedSignals(
        table.values(), table.rowNumbers().stream().map(String::valueOf).toList());
  }

  /** Returns a study of some of the subject's signals, with these flags set. */
  public Study study(Subject subject, int[] rows, Blocks blocks) {
    Matrix all = subject.signals().values();
    Study study = subject.gfrft().study(rows.length == all.rows() ? all : all.selectRows(rows));
    study.noise(noise).sampleNoise(sampleNoise).seed(seed());
    if (orders != null) {
      study.orders(Arguments.orders(orders));
    }
    if (normalization != null) {
      study.normalization(normalization);
    }
    subject.history().ifPresent(past -> study.history(past.values()));
    // Only blocks need the times, and a study of rows alone must not fail on a bad one.
    if (blocks.rows() > 1) {
      double[] times = subject.times();
      study.blocks(blocks).times(Arrays.stream(rows).mapToDouble(row -> times[row]).toArray());
      subject.history().ifPresent(past -> study.history(past.values(), past.timesOrRows()));
    }
    return study;
  }

  public long seed() {
    return generator.seed();
  }
}
