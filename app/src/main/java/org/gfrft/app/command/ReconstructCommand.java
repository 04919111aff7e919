package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.ModelOptions;
import org.gfrft.app.cli.TableOutOptions;
import org.gfrft.app.io.InputOptions;
import org.gfrft.app.io.Inputs;
import org.gfrft.app.io.output.Output;
import org.gfrft.app.io.output.TableWriter;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.app.io.table.Columns;
import org.gfrft.app.io.table.Gaps;
import org.gfrft.app.io.table.RowSelection;
import org.gfrft.app.io.table.SignalStream;
import org.gfrft.app.io.table.SignalTable;
import org.gfrft.app.model.SavedModel;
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
      description = "From sample; or, for a model of --sampler nodes, those nodes' readings.")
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
    Optional<Output> stdOutput = job.optionalOutput(std);

    Inputs inputs = job.inputs(input);
    SavedModel saved = model.read(inputs);
    if (std != null && saved.model().stages().get(0).deviations().isEmpty()) {
      throw new BadInputException(
          model.file() + ": its prior has no variance for --std; learned and stochastic have one");
    }
    SignalStream stream = open(inputs, saved);
    Columns columns = saved.columnsAfter(stream.columns().labelHeaders());
    TableWriter estimates = TableWriter.open(output, columns);
    Optional<TableWriter> deviations = stdOutput.map(to -> TableWriter.open(to, columns));
    for (SignalTable block : stream.blocks(ModelOptions.blockRows(saved))) {
      estimates.write(block.labels(), reconstruct(saved, block));
      deviations.ifPresent(
          to -> to.write(block.labels(), saved.model().deviations(block.values()).orElseThrow()));
    }
    estimates.finish();
    deviations.ifPresent(TableWriter::finish);
  }

  private SignalStream open(Inputs inputs, SavedModel saved) {
    RowSelection chosen = rows == null ? RowSelection.ALL : RowSelection.parse("--rows", rows);
    SignalStream stream;
    try {
      stream = inputs.table(samples, Nodes.named(saved.sampleColumns()), chosen, Gaps.REFUSED);
    } catch (BadInputException e) {
      // Matching by position would decode another model's samples, so that advice is left out.
      String cause =
          String.valueOf(e.getMessage())
              .replaceFirst("; (--by-position|this command needs whole rows).*", "");
      throw new BadInputException(
          "no samples of the model " + model.file() + " (" + saved.id() + ") in " + cause, e);
    }
    if (samples.toLowerCase(Locale.ROOT).endsWith(".npy")) {
      stream.origin().note("it has no header, so nothing shows which model made these samples");
    }
    return stream;
  }

  private static Matrix reconstruct(SavedModel saved, SignalTable block) {
    try {
      return saved.model().reconstruct(block.values());
    } catch (BadInputException e) {
      throw block
          .origin()
          .refusal(e.getMessage() + ", in the rows from " + block.rowNumbers().get(0));
    }
  }
}
