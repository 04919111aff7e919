package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.app.cli.FillOptions;
import org.gfrft.app.cli.FillOutOptions;
import org.gfrft.app.cli.Flags;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.ReportOptions;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.PluginKind;
import org.gfrft.core.StoredFiller;
import org.gfrft.io.Network;
import org.gfrft.io.SavedFiller;
import org.gfrft.io.SignalTable;
import org.gfrft.io.output.GraphSink;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Suffixes;
import org.gfrft.report.FillingReport;
import org.gfrft.report.view.FillingSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fill",
    description = {
      "Estimate the missing readings of a table, from time and from the other sensors.",
      "It weighs its fillers on readings that it hides, and tells its error on them beside",
      "interpolation's. The graph is optional. compare-fillers scores the fillers one by one.",
      ""
    })
final class FillCommand extends JobCommand {
  private static final String AUTO = "auto";

  @Mixin private FillOutOptions out = new FillOutOptions();

  @Option(
      names = "--out-graph",
      paramLabel = "FILE",
      description = "Write the graph learned from the readings, for the other commands.")
  private @Nullable Path graphFile;

  @Option(
      names = "--save-model",
      paramLabel = "MODEL.npz",
      description = "Also store a filler, for --model.")
  private @Nullable Path fillerFile;

  @Option(
      names = "--model",
      paramLabel = "MODEL.npz",
      description = "Stream the rows through a stored filler, with no graph and no new fit.")
  private @Nullable String model;

  @Option(
      names = "--lag",
      paramLabel = "N",
      description = "With --model, let an estimate wait for at most N later rows.")
  private @Nullable Integer lag;

  @Option(
      names = "--prior",
      paramLabel = "NAME",
      description = "Restore each row with this prior, not with the fillers.")
  private @Nullable String prior;

  @Option(
      names = "--order",
      paramLabel = "A",
      description = "The prior's order: a number, or auto (default) for cross-validation.")
  private @Nullable String order;

  @Mixin private ReportOptions report = new ReportOptions();
  @Mixin private FillOptions options = new FillOptions();

  @Override
  protected void run(Job job) {
    if (model != null) {
      stream(job, model);
      return;
    }
    job.flags().refuse("is for a stored filler: name one with --model", "--lag");
    if (prior == null) {
      job.flags().refuse("is a prior's order: name one with --prior", "--order");
    } else {
      job.flags()
          .refuse("and --prior exclude each other", "--filler", "--mean", "--wrap", "--save-model");
    }
    if (options.namesDefault() && options.namesPlugin()) {
      throw new BadInputException("--filler auto weighs all fillers: name it alone");
    }
    job.flags().useIf(prior == null, "--period");
    learn(job);
  }

  private void learn(Job job) {
    FillOutOptions.Tables tables = out.open(job, false);
    Optional<Output> graphOutput = job.optionalOutput(graphFile, Suffixes.TABLE);
    Optional<Output> fillerOutput = job.optionalOutput(fillerFile, Suffixes.MODEL);
    Optional<Output> reportOutput = report.open(job);
    FillOptions.Prepared prepared = options.read(job, prior != null);
    SignalTable table = prepared.table();
    Filling filling = prepared.filling();
    job.choice(PluginKind.PRIOR, prior, table.nodes()).ifPresent(filling::prior);
    fixedOrder().ifPresent(filling::order);
    graphOutput.ifPresent(to -> GraphSink.write(to, filling.learnedGraph()));
    Optional<Network> drawn =
        reportOutput.map(
            any ->
                prepared
                    .network()
                    .orElseGet(() -> Network.of(filling.learnedGraph(), table.nodes())));
    fillerOutput.ifPresent(to -> store(job, prepared, to));

    FilledTable filled = filling.fill();
    job.endProgress();
    tables.start(table.columns());
    tables.write(table.labels(), filled);
    tables.finish();
    filled.notes().forEach(job::note);
    FillingSummary.lines(filled, Flags.CONTROLS).forEach(job::note);
    if (reportOutput.isPresent()) {
      new FillingReport(
              filled,
              table,
              job.flags().acts("--layout") ? Flags.CONTROLS : Flags.controls("--coords FILE"))
          .page(drawn.orElseThrow())
          .write(
              reportOutput.get(), job.provenance(options.seed(), filling.backend()), job.notes());
    }
  }

  private void store(Job job, FillOptions.Prepared prepared, Output output) {
    StoredFiller filler = prepared.filling().store();
    filler.notes().forEach(job::note);
    SavedFiller.of(filler, prepared.table().nodes())
        .withProvenance(job.provenance(options.seed(), prepared.filling().backend()).fields())
        .save(output.stream());
  }

  private void stream(Job job, String file) {
    job.flags().refuse("is not written with --model", "--save-model", "--out-graph", "--report");
    job.flags().useIf(false, "--prior", "--order");
    job.flags().useIf(lag == null, "--step");
    job.flags().use("--max-gap");
    if (lag != null) {
      job.flags().refuse("waits for the whole table, which --lag forbids", "--step");
    }
    FillOutOptions.Tables tables = out.open(job, true);
    SavedFiller saved = options.inputs(job).filler(file, job.plugins());
    StoredFiller filler = saved.filler().withDeviations(out.needsDeviations());
    new FeedRun(job, options, tables, lag != null)
        .run(saved, lag == null ? filler : filler.withLag(lag));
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
