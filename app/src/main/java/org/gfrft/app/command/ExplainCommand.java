package org.gfrft.app.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.api.Response;
import org.gfrft.app.cli.Flags;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.PageOptions;
import org.gfrft.app.cli.ResultOptions;
import org.gfrft.app.cli.StudyOptions;
import org.gfrft.app.cli.StudyOptions.Subject;
import org.gfrft.core.Blocks;
import org.gfrft.core.Choice;
import org.gfrft.core.Explanation;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Study;
import org.gfrft.core.Subspace;
import org.gfrft.report.render.Provenance;
import org.gfrft.report.study.ReportData;
import org.gfrft.report.study.StudyReport;
import org.gfrft.report.sweep.Sweep;
import org.gfrft.report.sweep.SweepRun;
import org.gfrft.report.view.ComparisonView;
import org.gfrft.report.view.ExplanationView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explain",
    description = {
      "Why an order helps or does not: the paper's error terms at each order.",
      "With no files it runs on a generated sensor network.",
      ""
    })
final class ExplainCommand extends JobCommand {
  @Option(names = "-k", paramLabel = "K", description = "Samples. Default: N/5.")
  private @Nullable Integer samples;

  @Option(
      names = "--filter",
      paramLabel = "NAME",
      description = "The sampling filter. Default: g1.")
  private @Nullable String filter;

  @Option(
      names = "--subspace",
      paramLabel = "WHICH",
      description =
          "The K components: the largest in each of the folding bins (default), the lowest, or the"
              + " largest.")
  private Subspace subspace = Subspace.BINS;

  @Option(
      names = "--prior",
      paramLabel = "NAME",
      description =
          "Whose covariance gives the expected residual. Default: learned with --history, else"
              + " stochastic.")
  private @Nullable String prior;

  @Option(names = "--per-signal", description = "Show each signal in tables, not their mean.")
  private boolean perSignal;

  @Mixin private ResultOptions result = new ResultOptions();
  @Mixin private PageOptions page = new PageOptions();
  @Mixin private StudyOptions options = new StudyOptions();

  @Override
  protected void run(Job job) {
    ResultOptions.Destination destination = result.open(job);
    PageOptions.PageTargets pages = page.open(job);
    Subject subject = options.read(job);
    Study study = options.study(subject, subject.allRows(), Blocks.of(1)).progress(job.progress());
    if (filter != null) {
      study.filters(Response.named(filter));
    }
    if (samples != null) {
      study.samples(samples);
    }
    Optional<Choice> named = job.choice(PluginKind.PRIOR, prior, subject.network().nodes());
    Explanation explanation =
        named
            .map(chosen -> study.explain(subspace, chosen))
            .orElseGet(() -> study.explain(subspace));
    explanation.notes().forEach(job::note);
    Supplier<Provenance> provenance =
        () -> job.provenance(options.seed(), subject.gfrft().backend());
    ExplanationView view =
        new ExplanationView(explanation, subject.setup(), subject.signals().names(), perSignal);
    pages.write(
        () ->
            new StudyReport(subject.network(), subject.gfrft().tiles(), Flags.CONTROLS)
                .ofExplain(
                    view,
                    subspace,
                    subject.table().isEmpty(),
                    // The paper's table has two filters, but only the explained one belongs here.
                    compared(job, subject, named, study.filters(explanation.filter()))),
        provenance);
    destination.write(view, provenance);
  }

  /** Compares the named prior, or else the default ones, unless the graph is too large for that. */
  private Optional<ReportData> compared(
      Job job, Subject subject, Optional<Choice> named, Study study) {
    if (subject.network().graph().size() > FurtherStudies.MOST_NODES) {
      return Optional.empty();
    }
    job.flags().use("--seed");
    Lineup lineup =
        new Lineup(Optional.empty(), named.map(List::of), Optional.empty(), Optional.empty());
    Plan plan =
        new Plan(options, subject, lineup, Blocks.of(1), subject.setup(), lineup.enter(study));
    SweepRun run = plan.ran(plan.study().compare(), Optional.empty());
    run.comparison().notes().forEach(job::note);
    ComparisonView view = new ComparisonView(new Sweep(List.of(run)), perSignal);
    return Optional.of(new FurtherStudies(job, plan, run).data(view));
  }
}
