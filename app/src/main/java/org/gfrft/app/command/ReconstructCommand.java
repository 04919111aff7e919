package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.app.cli.InputOptions;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.ModelOptions;
import org.gfrft.app.cli.TableOutOptions;
import org.gfrft.io.Columns;
import org.gfrft.io.DataReader;
import org.gfrft.io.RowSelection;
import org.gfrft.io.SavedModel;
import org.gfrft.io.SignalStream;
import org.gfrft.io.SignalTable;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Suffixes;
import org.gfrft.io.output.TableSink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "reconstruct",
    description = {"Bring rows back from a model and their samples alone.", ""})
final class ReconstructCommand extends JobCommand {
  @Option(
      names = "--samples",
      paramLabel = "FILE",
      required = true,
      description = "From sample; or, after fit --sampler nodes, those nodes' readings.")
  private String samples = "";

  @Option(
      names = "--rows",
      paramLabel = "RANGE",
      description = "The rows to use, from 0. Default: all.")
  private @Nullable String rows;

  @Mixin private TableOutOptions out = new TableOutOptions();

  @Option(
      names = "--std",
      paramLabel = "FILE",
      description = "Write each value's standard deviation.")
  private @Nullable Path std;

  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  protected void run(Job job) {
    Output output = out.openStream(job);
    Optional<Output> stdOutput = job.optionalOutput(std, Suffixes.TABLE);

    DataReader inputs = job.inputs(input);
    SavedModel saved = model.read(job, inputs);
    if (std != null && !saved.model().hasDeviations()) {
      throw new BadInputException(
          model.file() + ": its prior has no variance for --std; learned and stochastic have one");
    }
    job.flags().useAll(InputOptions.class);
    job.flags().useIf(false, "--ids"); // The model names the columns.
    RowSelection chosen = rows == null ? RowSelection.ALL : RowSelection.parse("--rows", rows);
    SignalStream stream = inputs.samples(samples, saved).rows(chosen).stream();
    Columns columns = saved.columns(stream.columns().labelHeaders());
    TableSink estimates = TableSink.open(output, columns);
    Optional<TableSink> deviations = stdOutput.map(to -> TableSink.open(to, columns));
    for (SignalTable block : saved.batchesOfSamples(stream)) {
      estimates.write(block.labels(), saved.reconstruct(block));
      deviations.ifPresent(
          to -> to.write(block.labels(), saved.model().deviations(block.values()).orElseThrow()));
    }
    estimates.finish();
    deviations.ifPresent(TableSink::finish);
  }
}
