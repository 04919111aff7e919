package org.gfrft.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.core.Choice;
import org.gfrft.core.Filling;
import org.gfrft.core.PluginKind;
import org.gfrft.io.DataReader;
import org.gfrft.io.Gaps;
import org.gfrft.io.Network;
import org.gfrft.io.Nodes;
import org.gfrft.io.SignalStream;
import org.gfrft.io.SignalTable;
import org.gfrft.report.view.FillerScoresView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that make a {@link Filling}: the table, what is known about it, and the fillers. */
public final class FillOptions {
  @Option(
      names = "--filler",
      paramLabel = "NAME",
      split = ",",
      description =
          "interpolation, autoregression, cycles, kriging, or auto (default): all that suit.")
  private List<String> fillers = new ArrayList<>();

  @Option(
      names = "--mean",
      description = "Estimate means, which add up to the right totals. Default: medians.")
  private boolean means;

  @Option(
      names = "--wrap",
      paramLabel = "TURN",
      description = "The readings are angles, such as of 360 to a turn.")
  private @Nullable Double turn;

  @Option(
      names = "--range",
      paramLabel = "LOW..HIGH",
      description = "The possible values, such as 0..100 or 0.. Default: from the readings.")
  private @Nullable String range;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds all that is drawn. Default: 0.")
  private long seed;

  @Mixin private FillTimeOptions time = new FillTimeOptions();
  @Mixin private GraphOptions graph = new GraphOptions();
  @Mixin private SignalOptions signals = new SignalOptions();
  @Mixin private HistoryOptions history = new HistoryOptions();
  @Mixin private EngineOptions engine = new EngineOptions();
  @Mixin private InputOptions input = new InputOptions();

  /**
   * A table that is ready to be filled.
   *
   * @param network the user's graph, or the learned one if one was needed
   */
  public record Prepared(SignalTable table, Optional<Network> network, Filling filling) {}

  public long seed() {
    return seed;
  }

  public FillTimeOptions time() {
    return time;
  }

  public DataReader inputs(Job job) {
    return job.inputs(input);
  }

  /** Returns whether the default blend is among the fillers named. */
  public boolean namesDefault() {
    return fillers.contains(FillerScoresView.DEFAULT);
  }

  /** Returns whether a filler other than the default blend was named. */
  public boolean namesPlugin() {
    return !fillers.stream().allMatch(FillerScoresView.DEFAULT::equals);
  }

  /** Opens the table to be read in blocks, or row by row as it arrives if it is live. */
  public SignalStream stream(Job job, Nodes nodes, boolean live) {
    return live
        ? signals.live(job, inputs(job), nodes, Gaps.ALLOWED)
        : signals.stream(job, inputs(job), nodes, Gaps.ALLOWED);
  }

  /** Returns another table on the grid of --step, if that was given. */
  public SignalTable regular(SignalTable table, Job job) {
    return time.regular(table, turn == null ? 0 : turn, job);
  }

  /**
   * Reads the graph, if there is one, the table and the history.
   *
   * @param needsGraph whether to learn a graph and go on with it, if none was named
   */
  public Prepared read(Job job, boolean needsGraph) {
    job.flags().useAll(FillOptions.class);
    job.flags().useAll(FillTimeOptions.class);
    if (turn != null) {
      job.flags().refuse("and --wrap exclude each other", "--range");
    }
    DataReader inputs = inputs(job);
    Optional<Network> given =
        graph.isGiven() ? Optional.of(graph.read(job, inputs)) : Optional.empty();
    SignalTable table =
        regular(
            given
                .map(known -> signals.read(job, inputs, known.nodes(), Gaps.ALLOWED))
                .orElseGet(() -> signals.read(job, inputs, Gaps.ALLOWED)),
            job);
    Optional<SignalTable> past =
        history.isGiven()
            ? Optional.of(regular(history.read(job, inputs, table.nodes(), Gaps.ALLOWED), job))
            : Optional.empty();
    Optional<Network> network = given.map(known -> known.named(table.nodes()));
    if (network.isEmpty() && needsGraph) {
      job.note(
          "no graph was named, so one is learned from the readings, those of the self-check included");
      network =
          Optional.of(Network.of(start(job, table, network, past).learnedGraph(), table.nodes()));
    }
    job.flags().useIf(needsGraph, "--transform");
    Filling filling = start(job, table, network, past);
    time.apply(filling, table, job);
    filling.fillers(
        fillers.stream()
            .filter(name -> !name.equals(FillerScoresView.DEFAULT))
            .flatMap(name -> job.choice(PluginKind.FILLER, name, table.nodes()).stream())
            .toArray(Choice[]::new));
    Flags.pass("--wrap", turn, filling::wrap);
    Flags.pass("--range", range, text -> range(text, filling));
    return new Prepared(table, network, filling.means(means).seed(seed).progress(job.progress()));
  }

  private Filling start(
      Job job, SignalTable table, Optional<Network> network, Optional<SignalTable> past) {
    Filling filling =
        network
            .map(known -> engine.open(job, engine.builder(job, known)).filling(table.values()))
            .orElseGet(() -> withoutGraph(job, table));
    filling.rowNames(RowNames.of(table), RowNames.of(past.orElse(table)));
    past.ifPresent(
        rows ->
            time.times(rows)
                .ifPresentOrElse(
                    times -> filling.history(rows.values(), times),
                    () -> filling.history(rows.values())));
    return filling;
  }

  private Filling withoutGraph(Job job, SignalTable table) {
    Filling filling = Filling.of(table.values(), table.nodes().ids(), job.plugins());
    engine.backend(job).ifPresent(filling::backend);
    job.awaitWarmUp();
    return filling;
  }

  private static void range(String text, Filling filling) {
    String[] ends = text.split("\\.\\.", -1);
    try {
      if (ends.length == 2) {
        filling.range(
            ends[0].isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(ends[0]),
            ends[1].isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(ends[1]));
        return;
      }
    } catch (NumberFormatException e) {
      throw new BadInputException("'" + text + "' has an end that is no number", e);
    }
    throw new BadInputException("'" + text + "' is not of the form LOW..HIGH");
  }
}
