package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Prior;
import org.gfrft.app.cli.Arguments;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.ResultOptions;
import org.gfrft.app.cli.StudyOptions;
import org.gfrft.app.cli.StudyOptions.Subject;
import org.gfrft.app.io.output.Output;
import org.gfrft.app.view.ComparisonView;
import org.gfrft.core.Choice;
import org.gfrft.core.Comparison;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Study;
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
  /** The rows of the paper's table, in its order. Other plugins follow by name. */
  private static final List<String> PAPER =
      List.of("subspace", "smoothness", "stochastic", "bl-gft", "tikhonov", "krr");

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
  private String sampler = "spectral";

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
  private int trials = 1;

  @Option(names = "--per-signal", description = "Show each signal in tables, not all together.")
  private boolean perSignal;

  @Option(
      names = "--curves",
      paramLabel = "FILE",
      description = "Write every order's error as CSV.")
  private @Nullable Path curves;

  @Mixin private ResultOptions result = new ResultOptions();
  @Mixin private StudyOptions options = new StudyOptions();

  @Override
  protected void run(Job job) {
    ResultOptions.Destination destination = result.open(job);
    Optional<Output> curvesOutput = job.optionalOutput(curves);
    Subject subject = options.read(job);
    Comparison comparison = study(job, subject).progress(job.progress()).compare();
    comparison.notes().forEach(job::note);
    ComparisonView view =
        new ComparisonView(comparison, subject.signals().names(), perSignal, options.isNoisy());
    destination.write(view, () -> job.provenance(options.seed(), subject.gfrft().backend()));
    curvesOutput.ifPresent(output -> view.curves().writeCsv(output));
  }

  private Study study(Job job, Subject subject) {
    List<String> filterNames = filters.isEmpty() ? List.of("g1", "g2") : filters;
    List<String> priorNames = priors.isEmpty() ? defaultPriors(job, subject) : priors;
    List<String> baselineNames =
        baselines.isEmpty() ? installed(job, PluginKind.BASELINE) : baselines;
    Study study =
        options
            .study(subject)
            .filters(filterNames.stream().map(Response::named).toArray(Response[]::new))
            .sampler(job.choice(PluginKind.SAMPLER, sampler, subject.inputs()))
            .priors(choices(job, subject, PluginKind.PRIOR, priorNames))
            .baselines(
                baselineNames.equals(List.of("none"))
                    ? new Choice[0]
                    : choices(job, subject, PluginKind.BASELINE, baselineNames))
            .refine(refine)
            .trials(trials);
    if (!modes.isEmpty()) {
      study.modes(choices(job, subject, PluginKind.MODE, modes));
    }
    if (samples.length > 0) {
      study.samples(samples);
    }
    if (!at.isEmpty()) {
      study.nodes(Arguments.nodes("--at", at, subject.network().graph()));
    }
    return study;
  }

  private static Choice[] choices(Job job, Subject subject, PluginKind kind, List<String> texts) {
    return texts.stream()
        .distinct()
        .map(text -> job.choice(kind, text, subject.inputs()))
        .toArray(Choice[]::new);
  }

  /** Without history the table is the paper's, so bandlimited waits with the learned priors. */
  private static List<String> defaultPriors(Job job, Subject subject) {
    return installed(job, PluginKind.PRIOR).stream()
        .filter(
            name ->
                subject.history().isPresent()
                    || !(name.equals("bandlimited") || needsHistory(job, name)))
        .toList();
  }

  private static boolean needsHistory(Job job, String prior) {
    return ((Prior) job.plugins().find(PluginKind.PRIOR, prior).plugin()).needsHistory();
  }

  private static List<String> installed(Job job, PluginKind kind) {
    return job.plugins().of(kind).stream()
        .map(entry -> entry.plugin().name())
        .sorted(
            Comparator.comparingInt(
                name -> PAPER.contains(name) ? PAPER.indexOf(name) : PAPER.size()))
        .toList();
  }
}
