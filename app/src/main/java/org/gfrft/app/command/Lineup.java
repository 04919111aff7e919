package org.gfrft.app.command;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import org.gfrft.api.spi.Prior;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.StudyOptions;
import org.gfrft.app.cli.StudyOptions.Subject;
import org.gfrft.app.report.study.Evidence;
import org.gfrft.app.report.study.StudyReport;
import org.gfrft.core.Choice;
import org.gfrft.core.Comparison;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Study;

/** The plugins that a comparison runs. Their files are read once, for any number of studies. */
final class Lineup {
  /** The rows of the paper's table, in its order. Other plugins follow by name. */
  private static final List<String> PAPER =
      List.of("subspace", "smoothness", "stochastic", "bl-gft", "tikhonov", "krr");

  private final Job job;
  private final Subject subject;
  private final Choice sampler;
  private final List<Choice> priors;
  private final List<Choice> modes;
  private final List<Choice> baselines;

  /** Takes the flags' texts. An empty list means the default. */
  Lineup(
      Job job,
      Subject subject,
      String sampler,
      List<String> priors,
      List<String> modes,
      List<String> baselines) {
    this.job = job;
    this.subject = subject;
    this.sampler = job.choice(PluginKind.SAMPLER, sampler, subject.inputs());
    this.priors = choices(PluginKind.PRIOR, priors.isEmpty() ? defaultPriors() : priors);
    this.modes = choices(PluginKind.MODE, modes);
    this.baselines =
        baselines.equals(List.of("none"))
            ? List.of()
            : choices(
                PluginKind.BASELINE,
                baselines.isEmpty() ? installed(PluginKind.BASELINE) : baselines);
  }

  /** Returns what {@code compare} runs without flags. */
  static Lineup standard(Job job, Subject subject) {
    return new Lineup(job, subject, "spectral", List.of(), List.of(), List.of());
  }

  Study enter(Study study) {
    study
        .sampler(sampler)
        .priors(priors.toArray(Choice[]::new))
        .baselines(baselines.toArray(Choice[]::new));
    return modes.isEmpty() ? study : study.modes(modes.toArray(Choice[]::new));
  }

  /** Returns the report of a comparison of these plugins. */
  StudyReport report(StudyOptions options, Comparison comparison) {
    return new StudyReport(
        new Evidence(
            subject,
            comparison,
            other -> enter(options.study(other)).progress(job.progress()),
            priors.stream().map(Choice::name).filter(this::needsHistory).collect(toSet()),
            sampler.name().equals("nodes"),
            options.isNoisy()));
  }

  private List<Choice> choices(PluginKind kind, List<String> texts) {
    return texts.stream().distinct().map(text -> job.choice(kind, text, subject.inputs())).toList();
  }

  /** Without history the table is the paper's, so bandlimited waits with the learned priors. */
  private List<String> defaultPriors() {
    return installed(PluginKind.PRIOR).stream()
        .filter(
            name ->
                subject.history().isPresent()
                    || !(name.equals("bandlimited") || needsHistory(name)))
        .toList();
  }

  private boolean needsHistory(String prior) {
    return ((Prior) job.plugins().find(PluginKind.PRIOR, prior).plugin()).needsHistory();
  }

  private List<String> installed(PluginKind kind) {
    return job.plugins().of(kind).stream()
        .map(entry -> entry.plugin().name())
        .sorted(
            Comparator.comparingInt(
                name -> PAPER.contains(name) ? PAPER.indexOf(name) : PAPER.size()))
        .toList();
  }
}
