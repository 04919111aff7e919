package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.app.cli.EngineOptions;
import org.gfrft.app.cli.Flags;
import org.gfrft.app.cli.GraphOptions;
import org.gfrft.app.cli.HistoryOptions;
import org.gfrft.app.cli.InputOptions;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.ReportOptions;
import org.gfrft.app.cli.SignalOptions;
import org.gfrft.app.cli.TableOutOptions;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.Gfrft;
import org.gfrft.core.PluginKind;
import org.gfrft.io.DataReader;
import org.gfrft.io.Gaps;
import org.gfrft.io.Network;
import org.gfrft.io.SignalTable;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.TableSink;
import org.gfrft.report.FillingReport;
import org.gfrft.report.view.FillingSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fill",
    description = {
      "Estimate the missing readings of a table, from time and from the graph.",
      "It also hides some readings, and tells its error on them beside interpolation's.",
      ""
    })
final class FillCommand extends JobCommand {
  private static final String AUTO = "auto";

  @Mixin private TableOutOptions out = new TableOutOptions();

  @Option(
      names = "--std",
      paramLabel = "FILE",
      description = "Write each estimate's standard deviation, and 0 for a reading.")
  private @Nullable Path deviations;

  @Option(names = "--independent-rows", description = "The rows are no series in time.")
  private boolean independentRows;

  @Option(
      names = "--prior",
      paramLabel = "NAME",
      description = "Restore each row with this prior, not with the default model.")
  private @Nullable String prior;

  @Option(
      names = "--order",
      paramLabel = "A",
      description = "The prior's order: a number, or auto (default) for cross-validation.")
  private @Nullable String order;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds all that is drawn. Default: 0.")
  private long seed;

  @Mixin private ReportOptions report = new ReportOptions();
  @Mixin private GraphOptions graph = new GraphOptions();
  @Mixin private SignalOptions signals = new SignalOptions();
  @Mixin private HistoryOptions history = new HistoryOptions();
  @Mixin private EngineOptions engine = new EngineOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  protected void run(Job job) {
    if (order != null && prior == null) {
      throw new BadInputException("--order is a prior's order: name one with --prior");
    }
    Output valuesOutput = out.open(job);
    Optional<Output> deviationsOutput = job.optionalOutput(deviations);
    Optional<Output> reportOutput = report.open(job);
    DataReader inputs = job.inputs(input);
    Network network = graph.read(inputs);
    SignalTable table = signals.read(inputs, network.nodes(), Gaps.ALLOWED);
    network = network.named(table.nodes());
    Gfrft gfrft = engine.open(job, network);
    Filling filling = gfrft.filling(table.values());
    filling.independentRows(independentRows).seed(seed).progress(job.progress());
    times(table).ifPresent(filling::times);
    if (history.isGiven()) {
      SignalTable past = history.read(inputs, network.nodes(), Gaps.ALLOWED);
      times(past)
          .ifPresentOrElse(
              times -> filling.history(past.values(), times), () -> filling.history(past.values()));
    }
    job.choice(PluginKind.PRIOR, prior, network.nodes()).ifPresent(filling::prior);
    fixedOrder().ifPresent(filling::order);

    FilledTable filled = filling.fill();
    job.endProgress();
    TableSink.write(valuesOutput, table.columns(), table.labels(), filled.values());
    deviationsOutput.ifPresent(
        to -> TableSink.write(to, table.columns(), table.labels(), filled.deviations()));
    filled.notes().forEach(job::note);
    FillingSummary.lines(filled, Flags.CONTROLS).forEach(job::note);
    if (reportOutput.isPresent()) {
      new FillingReport(filled, table, Flags.CONTROLS)
          .page(network)
          .write(reportOutput.get(), job.provenance(seed, gfrft.backend()), job.notes());
    }
  }

  private Optional<double[]> times(SignalTable table) {
    return independentRows ? Optional.empty() : table.times();
  }

  private Optional<Double> fixedOrder() {
    try {
      return Optional.ofNullable(order)
          .filter(text -> !text.equalsIgnoreCase(AUTO))
          .map(Double::valueOf);
    } catch (NumberFormatException e) {
      throw new BadInputException("--order takes a number or auto, not '" + order + "'", e);
    }
  }
}
