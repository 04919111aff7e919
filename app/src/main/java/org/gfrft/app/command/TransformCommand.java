package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.app.cli.BlockOptions;
import org.gfrft.app.cli.GraphOptions;
import org.gfrft.app.cli.InputOptions;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.SignalOptions;
import org.gfrft.app.cli.TableOutOptions;
import org.gfrft.app.cli.TiledEngineOptions;
import org.gfrft.core.Blocks;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Orders;
import org.gfrft.io.Columns;
import org.gfrft.io.DataReader;
import org.gfrft.io.Gaps;
import org.gfrft.io.Network;
import org.gfrft.io.SignalTable;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Suffixes;
import org.gfrft.io.output.TableSink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "transform",
    description = {
      "The fractional Fourier transform of each signal, or its inverse.",
      "Component i of a spectrum stands in the column of node i, so --inverse reads it back.",
      ""
    })
final class TransformCommand extends JobCommand {
  @Option(names = "--order", paramLabel = "A", description = "Any real order. Default: 1.")
  private double order = 1;

  @Option(names = "--inverse", description = "Undo the transform of that order.")
  private boolean inverse;

  @Mixin private TableOutOptions out = new TableOutOptions();

  @Option(
      names = "--out-matrix",
      paramLabel = "FILE",
      description = "Write the transform's matrix.")
  private @Nullable Path matrix;

  @Option(
      names = "--out-basis",
      paramLabel = "FILE",
      description = "Write U, a mode in each column.")
  private @Nullable Path basis;

  @Option(names = "--out-frequencies", paramLabel = "FILE", description = "Write the eigenvalues.")
  private @Nullable Path frequencies;

  @Mixin private BlockOptions block = new BlockOptions();
  @Mixin private GraphOptions graph = new GraphOptions();
  @Mixin private SignalOptions signals = new SignalOptions();
  @Mixin private TiledEngineOptions engine = new TiledEngineOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  protected void run(Job job) {
    double signed = inverse ? -order : order;
    // A bad order is refused here, before the decomposition.
    Orders.of(signed);
    Optional<Blocks> blocks =
        block
            .blocks(job, signals.isGiven())
            .map(own -> inverse ? own.withTimeOrder(-own.timeOrder()) : own);
    job.flags().useIf(signals.isGiven() || matrix != null, "--order", "--inverse");
    job.flags().useIf(matrix == null && basis == null, "--tile");
    Optional<Output> matrixOutput = job.optionalOutput(matrix, Suffixes.TABLE);
    Optional<Output> basisOutput = job.optionalOutput(basis, Suffixes.TABLE);
    Optional<Output> frequenciesOutput = job.optionalOutput(frequencies, Suffixes.TABLE);
    boolean matricesOnly = matrix != null || basis != null || frequencies != null;
    Optional<Output> output =
        signals.isGiven() || out.isGiven() || !matricesOnly
            ? Optional.of(out.open(job))
            : Optional.empty();
    DataReader inputs = job.inputs(input);
    Network whole = graph.read(job, inputs);
    Optional<SignalTable> given =
        output.map(present -> signals.read(job, inputs, whole.nodes(), Gaps.REFUSED));
    Network network = given.map(table -> whole.named(table.nodes())).orElse(whole);
    Gfrft gfrft = engine.open(job, network);
    if (given.isPresent()) {
      SignalTable table = given.get();
      Matrix spectra =
          blocks
              .map(own -> gfrft.transform(signed, table.values(), own, table.timesOrRows()))
              .orElseGet(() -> gfrft.transform(signed, table.values()));
      job.endProgress();
      TableSink.write(output.orElseThrow(), table.columns(), table.labels(), spectra);
    }
    List<String> ids = network.graph().ids();
    List<String> modes = IntStream.range(0, ids.size()).mapToObj(i -> "mode" + i).toList();
    matrixOutput.ifPresent(to -> write(to, ids, gfrft.domain(signed).transform().toMatrix()));
    basisOutput.ifPresent(to -> write(to, modes, gfrft.spectrum().basis()));
    frequenciesOutput.ifPresent(to -> write(to, modes, Matrix.ofRows(gfrft.frequencies())));
  }

  private static void write(Output output, List<String> header, Matrix values) {
    TableSink.write(output, Columns.of(List.of(), header), List.of(), values);
  }
}
