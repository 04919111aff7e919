package org.gfrft.app.command;

import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.ModelOptions;
import org.gfrft.app.cli.TableOutOptions;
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

    Inputs inputs = job.inputs(input);
    SavedModel saved = model.read(inputs);
    boolean plain = saved.isPlainReadings();
    SignalStream stream =
        signals.stream(inputs, saved.nodes(), plain ? Gaps.ALLOWED : Gaps.REFUSED);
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
      writer.write(
          block.labels(), plain ? readings(saved, block) : saved.model().sample(block.values()));
    }
    writer.finish();
  }

  /** The nodes that the model does not read may have gaps, or no column at all. */
  private static Matrix readings(SavedModel saved, SignalTable block) {
    List<String> ids = saved.sampleColumns();
    Matrix readings =
        block.values().selectColumns(ids.stream().mapToInt(saved.nodes().ids()::indexOf).toArray());
    for (int row = 0; row < readings.rows(); row++) {
      for (int k = 0; k < ids.size(); k++) {
        if (Double.isNaN(readings.get(row, k))) {
          throw block
              .origin()
              .refusal(
                  "node '"
                      + ids.get(k)
                      + "', which the model reads, has no reading in row "
                      + block.rowNumbers().get(row)
                      + "; `gfrft fill` estimates gaps");
        }
      }
    }
    return readings;
  }
}
