package org.gfrft.app.command;

import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.app.cli.Flags;
import org.gfrft.app.cli.GraphOptions;
import org.gfrft.app.cli.HistoryOptions;
import org.gfrft.app.cli.InputOptions;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.SignalOptions;
import org.gfrft.io.BadFileException;
import org.gfrft.io.DataReader;
import org.gfrft.io.Inspection;
import org.gfrft.io.Nodes;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Suffixes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "inspect",
    description = {
      "Show how files are read, and compute nothing.",
      "It prints each row's and column's role with the reason, the sizes, times, ranges and gaps,",
      "and the flags that would pin each guess. It takes the input flags of the other commands.",
      ""
    })
final class InspectCommand extends JobCommand {
  @Option(
      names = "--model",
      paramLabel = "MODEL.npz",
      description = "Match the tables to the nodes of a model or a stored filler.")
  private @Nullable String model;

  @Option(names = "--samples", paramLabel = "FILE", description = "A table of the model's samples.")
  private @Nullable String samples;

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description = "A further table of the same nodes.")
  private @Nullable String truth;

  @Mixin private GraphOptions graph = new GraphOptions();
  @Mixin private SignalOptions signals = new SignalOptions();
  @Mixin private HistoryOptions history = new HistoryOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  protected void run(Job job) {
    if (!graph.isGiven()
        && !signals.isGiven()
        && !history.isGiven()
        && samples == null
        && truth == null) {
      throw new BadInputException("name a file to inspect, with --signals or --graph, say");
    }
    Output out = job.output(null, Suffixes.TEXT_TABLE);
    DataReader inputs = job.inputs(input);
    Optional<Nodes> nodes =
        graph.isGiven() ? show(out, graph.reading(job, inputs).inspect()) : Optional.empty();
    if (samples != null) {
      job.flags().useAll(InputOptions.class);
      if (model == null) {
        throw new BadInputException("--samples needs the --model that made them");
      }
      show(out, inputs.samples(samples, inputs.model(model, job.plugins())).inspect());
    }
    nodes = model == null ? nodes : Optional.of(storedNodes(job, inputs, model));
    if (signals.isGiven()) {
      nodes = show(out, signals.reading(job, inputs, nodes).inspect());
    }
    if (history.isGiven()) {
      nodes = show(out, history.reading(job, inputs, nodes).inspect());
    }
    if (truth != null) {
      show(out, InputOptions.table(job, inputs, truth, nodes).inspect());
    }
  }

  private static Nodes storedNodes(Job job, DataReader inputs, String file) {
    try {
      return inputs.model(file, job.plugins()).nodes();
    } catch (BadInputException noModel) {
      try {
        return inputs.filler(file, job.plugins()).nodes();
      } catch (BadInputException noFiller) {
        throw new BadInputException(
            "as a model, " + noModel.getMessage() + "; as a filler, " + noFiller.getMessage(),
            noFiller);
      }
    }
  }

  /** Prints as much as was understood, before any refusal ends the run. */
  private static Optional<Nodes> show(Output out, Inspection inspection) {
    out.print(inspection.words(Flags::name) + "\n");
    out.flush();
    if (inspection.refusal().isPresent()) {
      throw new BadFileException(inspection.refusal().get());
    }
    return inspection.nodes();
  }
}
