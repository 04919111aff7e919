package org.gfrft.app.command;

import java.util.List;
import java.util.Optional;
import org.gfrft.app.cli.Job;
import org.gfrft.core.Choice;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Study;
import org.gfrft.io.Nodes;

/**
 * The plugins that the user named for a comparison. Their files are read once, for any number of
 * studies. What is empty is left to the paper's table.
 */
record Lineup(
    Optional<Choice> sampler,
    Optional<List<Choice>> priors,
    Optional<List<Choice>> modes,
    Optional<List<Choice>> baselines) {
  /** Reads the flags' texts. */
  static Lineup of(
      Job job,
      Nodes nodes,
      String sampler,
      List<String> priors,
      List<String> modes,
      List<String> baselines) {
    return new Lineup(
        job.choice(PluginKind.SAMPLER, sampler, nodes),
        choices(job, PluginKind.PRIOR, priors, nodes),
        choices(job, PluginKind.MODE, modes, nodes),
        baselines.equals(List.of("none"))
            ? Optional.of(List.of())
            : choices(job, PluginKind.BASELINE, baselines, nodes));
  }

  private static Optional<List<Choice>> choices(
      Job job, PluginKind kind, List<String> texts, Nodes nodes) {
    return texts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            texts.stream()
                .distinct()
                .flatMap(text -> job.choice(kind, text, nodes).stream())
                .toList());
  }

  Study enter(Study study) {
    sampler.ifPresent(study::sampler);
    priors.ifPresent(named -> study.priors(named.toArray(Choice[]::new)));
    modes.ifPresent(named -> study.modes(named.toArray(Choice[]::new)));
    baselines.ifPresent(named -> study.baselines(named.toArray(Choice[]::new)));
    return study.paperTable();
  }

  boolean readsNodes() {
    return sampler.filter(named -> named.name().equals("nodes")).isPresent();
  }
}
