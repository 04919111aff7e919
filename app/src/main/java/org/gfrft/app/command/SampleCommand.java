package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.List;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.ModelOptions;
import org.gfrft.app.io.InputOptions;
import org.gfrft.app.io.Inputs;
import org.gfrft.app.io.SignalOptions;
import org.gfrft.app.io.output.Output;
import org.gfrft.app.io.output.TableWriter;
import org.gfrft.app.io.table.Columns;
import org.gfrft.app.io.table.Gaps;
import org.gfrft.app.io.table.SignalStream;
import org.gfrft.app.io.table.SignalTable;
import org.gfrft.app.model.SavedModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = {"Reduce each row of a table to a model's K numbers.", ""})
final class SampleCommand extends JobCommand {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "CSV or .npy. Default: standard output.")
  private @Nullable Path out;

  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private SignalOptions signals = new SignalOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  protected void run(Job job) {
    Output output = job.output(out);
    if (out == null) {
      job.endProgress();
    }
    Inputs inputs = job.inputs(input);
    SavedModel saved = model.read(inputs);
    SignalStream stream = signals.stream(inputs, saved.nodes(), Gaps.REFUSED);
    List<String> labels = stream.columns().labelHeaders();
    for (String label : labels) {
      if (saved.sampleColumns().contains(label)) {
        throw stream
            .origin()
            .refusal("rename the column '" + label + "': the samples have one too");
      }
    }
    TableWriter writer = TableWriter.open(output, Columns.of(labels, saved.sampleColumns()));
    for (SignalTable block : stream.blocks(ModelOptions.blockRows(saved))) {
      writer.write(block.labels(), saved.model().sample(block.values()));
    }
    writer.finish();
  }
}
