package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.api.Response;
import org.gfrft.app.cli.Arguments;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.ReportOptions;
import org.gfrft.app.cli.ResultOptions;
import org.gfrft.app.cli.StudyOptions;
import org.gfrft.app.cli.StudyOptions.Subject;
import org.gfrft.core.Comparison;
import org.gfrft.core.Study;
import org.gfrft.io.output.Output;
import org.gfrft.report.render.Provenance;
import org.gfrft.report.view.ComparisonView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = {
      "Every method at order 1 and at its best order, beside baselines.",
      "With no files it runs on a generated sensor network. Every combination of the lists runs.",
      ""
    })
final class CompareCommand extends JobCommand {
  @Option(names = "-k", paramLabel = "K", split = ",", description = "Samples. Default: N/5.")
  private int[] samples = {};

  @Option(
      names = "--filter",
      paramLabel = "NAME",
      split = ",",
      description = "Sampling filters: g1, g2, cosine, rising, lowpass. Default: g1,g2.")
  private List<String> filters = new ArrayList<>();

  @Option(
      names = "--prior",
      paramLabel = "NAME",
      split = ",",
      description =
          "Priors, as NAME:option=value. Default: the paper's three and your own plugins; with"
              + " --history also learned, pca and bandlimited.")
  private List<String> priors = new ArrayList<>();

  @Option(
      names = "--mode",
      paramLabel = "NAME",
      split = ",",
      description = "Reconstruction modes. Default: unconstrained,predefined.")
  private List<String> modes = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "NAME",
      split = ",",
      description = "Baselines, or none. Default: all.")
  private List<String> baselines = new ArrayList<>();

  @Option(
      names = "--sampler",
      paramLabel = "NAME",
      description = "spectral (default), principal or nodes.")
  private @Nullable String sampler;

  @Option(
      names = "--at",
      paramLabel = "ID",
      split = ",",
      description = "The nodes that baselines and --sampler nodes read.")
  private List<String> at = new ArrayList<>();

  @Option(names = "--refine", description = "Seek the best order between grid points too.")
  private boolean refine;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Repeat the draws of noise and nodes, for means and 95%% intervals.")
  private @Nullable Integer trials;

  @Option(names = "--per-signal", description = "Show each signal in tables, not all together.")
  private boolean perSignal;

  @Option(
      names = "--curves",
      paramLabel = "FILE",
      description = "Write every order's error as CSV.")
  private @Nullable Path curves;

  @Mixin private ResultOptions result = new ResultOptions();
  @Mixin private ReportOptions report = new ReportOptions();
  @Mixin private StudyOptions options = new StudyOptions();

  @Override
  protected void run(Job job) {
    ResultOptions.Destination destination = result.open(job);
    Optional<Output> reportOutput = report.open(job);
    Optional<Output> curvesOutput = job.optionalOutput(curves);
    Subject subject = options.read(job);
    Lineup lineup = Lineup.of(job, subject.network().nodes(), sampler, priors, modes, baselines);
    Comparison comparison = lineup.enter(study(subject)).progress(job.progress()).compare();
    comparison.notes().forEach(job::note);
    Supplier<Provenance> provenance =
        () -> job.provenance(options.seed(), subject.gfrft().backend());
    if (reportOutput.isPresent()) {
      new FurtherStudies(job, options, subject, lineup, comparison)
          .ofCompare()
          .write(reportOutput.get(), provenance.get(), job.notes());
    }
    ComparisonView view =
        new ComparisonView(comparison, subject.signals().names(), perSignal, options.isNoisy());
    destination.write(view, provenance);
    curvesOutput.ifPresent(output -> view.curves().writeCsv(output));
  }

  private Study study(Subject subject) {
    Study study = options.study(subject, subject.signals().values()).refine(refine);
    if (!filters.isEmpty()) {
      study.filters(filters.stream().map(Response::named).toArray(Response[]::new));
    }
    if (trials != null) {
      study.trials(trials);
    }
    if (samples.length > 0) {
      study.samples(samples);
    }
    if (!at.isEmpty()) {
      study.nodes(Arguments.nodes("--at", at, subject.network().graph()));
    }
    return study;
  }
}
