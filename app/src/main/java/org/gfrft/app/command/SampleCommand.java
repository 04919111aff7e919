package org.gfrft.app.command;

import java.util.List;
import org.gfrft.api.BadInputException;
import org.gfrft.app.cli.InputOptions;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.ModelOptions;
import org.gfrft.app.cli.SignalOptions;
import org.gfrft.app.cli.TableOutOptions;
import org.gfrft.io.Columns;
import org.gfrft.io.DataReader;
import org.gfrft.io.SavedModel;
import org.gfrft.io.SignalStream;
import org.gfrft.io.SignalTable;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.TableSink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "sample",
    description = {"Reduce each row of a table to a model's K numbers.", ""})
final class SampleCommand extends JobCommand {
  @Mixin private TableOutOptions out = new TableOutOptions();

  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private SignalOptions signals = new SignalOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  protected void run(Job job) {
    Output output = out.openStream(job);

    DataReader inputs = job.inputs(input);
    SavedModel saved = model.read(job, inputs);

    SignalStream stream = signals.stream(job, inputs, saved.nodes(), saved.gaps());
    List<String> labels = stream.columns().labelHeaders();
    for (String label : labels) {
      if (saved.sampleColumns().contains(label)) {
        throw new BadInputException(
            stream.name() + ": rename the column '" + label + "': the samples have one too");
      }
    }
    TableSink writer = TableSink.open(output, Columns.of(labels, saved.sampleColumns()));
    for (SignalTable block : saved.batchesOfSignals(stream)) {
      writer.write(block.labels(), saved.sample(block));
    }
    writer.finish();
  }
}
