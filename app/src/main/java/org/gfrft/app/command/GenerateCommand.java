package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.app.cli.GeneratorOptions;
import org.gfrft.app.cli.GraphOptions;
import org.gfrft.app.cli.InputOptions;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.TiledEngineOptions;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Layout;
import org.gfrft.core.SyntheticSignals;
import org.gfrft.io.Columns;
import org.gfrft.io.DataReader;
import org.gfrft.io.Network;
import org.gfrft.io.output.GraphSink;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Suffixes;
import org.gfrft.io.output.TableSink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = {
      "A seeded graph with coordinates, and signals on it or on your own graph.",
      "compare and explain take the same flags, and need no files.",
      ""
    })
final class GenerateCommand extends JobCommand {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "The signals, as CSV, .npy or .parquet. Default: standard output, if no file is named.")
  private @Nullable Path out;

  @Option(
      names = "--out-graph",
      paramLabel = "FILE",
      description = "The graph, as an edge list in CSV or .parquet, or a .npy matrix.")
  private @Nullable Path edges;

  @Option(names = "--out-coords", paramLabel = "FILE", description = "The nodes' positions.")
  private @Nullable Path coords;

  @Option(names = "--gaps", paramLabel = "SHARE", description = "Leave this share of cells empty.")
  private double gaps;

  @Mixin private GeneratorOptions generator = new GeneratorOptions();
  @Mixin private GraphOptions graph = new GraphOptions();
  @Mixin private TiledEngineOptions engine = new TiledEngineOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  protected void run(Job job) {
    Optional<Output> edgesOutput = job.optionalOutput(edges, Suffixes.TABLE);
    Optional<Output> coordsOutput = job.optionalOutput(coords, Suffixes.TABLE);
    Optional<Output> output =
        out != null || (edges == null && coords == null)
            ? Optional.of(job.output(out, Suffixes.TABLE))
            : Optional.empty();
    job.flags().useIf(output.isPresent(), "--gaps");
    DataReader inputs = job.inputs(input);
    Network network = generator.network(job, graph, inputs);
    edgesOutput.ifPresent(to -> GraphSink.write(to, network.graph()));
    coordsOutput.ifPresent(to -> writePositions(to, network));
    if (output.isPresent()) {
      Gfrft gfrft = engine.open(job, network);
      Matrix whole = generator.signals(job, gfrft).values();
      Matrix signals = SyntheticSignals.on(gfrft, generator.seed()).withGaps(whole, gaps);
      job.endProgress();
      TableSink.write(
          output.get(), Columns.of(List.of(), network.graph().ids()), List.of(), signals);
    }
  }

  private static void writePositions(Output output, Network network) {
    Layout layout =
        network
            .layout()
            .orElseThrow(() -> new BadInputException("--out-coords: this graph has no positions"));
    List<String> axes =
        layout.isGeographic() ? List.of("longitude", "latitude") : List.of("x", "y");
    TableSink.write(
        output,
        Columns.of(List.of("id"), axes),
        network.graph().ids().stream().map(List::of).toList(),
        Matrix.of(layout.size(), 2, (node, axis) -> axis == 0 ? layout.x(node) : layout.y(node)));
  }
}
