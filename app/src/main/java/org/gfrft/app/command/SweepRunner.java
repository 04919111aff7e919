package org.gfrft.app.command;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.StudyOptions;
import org.gfrft.app.cli.StudyOptions.Sources;
import org.gfrft.core.Comparison;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Study;
import org.gfrft.report.sweep.Setup;
import org.gfrft.report.sweep.Sweep;
import org.gfrft.report.sweep.SweepRun;

/** Runs the combinations of {@code compare}. They share what they can of files and transforms. */
final class SweepRunner {
  private final Job job;
  private final Map<Setup, Plan> plans = new LinkedHashMap<>();
  private final Map<Setup, Study> withRowsAlone = new HashMap<>();

  SweepRunner(Job job) {
    this.job = job;
  }

  /** Plans a data set's runs. All are planned before any starts, so bad flags are refused early. */
  void add(Optional<String> name, List<ComparisonOptions> combinations) {
    Map<Object, Sources> read = new HashMap<>();
    Map<Object, Gfrft> opened = new HashMap<>();
    for (ComparisonOptions combination : combinations) {
      StudyOptions options = combination.study();
      Sources sources = read.computeIfAbsent(options.sourcesKey(), key -> options.sources(job));
      Gfrft gfrft = opened.computeIfAbsent(options.engineKey(), key -> options.open(job, sources));
      Plan plan = combination.plan(job, options.subject(job, name, sources, gfrft));
      plans.putIfAbsent(plan.setup(), plan);
      if (plan.blocks().rows() > 1) {
        withRowsAlone.putIfAbsent(plan.setup().withRowsAlone(), combination.withRowsAlone(plan));
      }
    }
  }

  Sweep run() {
    Map<Setup, Study> studies = new LinkedHashMap<>();
    plans.forEach((setup, plan) -> studies.put(setup, plan.study()));
    withRowsAlone.forEach(studies::putIfAbsent);
    Map<Setup, Comparison> done = new HashMap<>();
    studies.forEach(
        (setup, study) -> {
          int before = done.size();
          study.progress(share -> job.progress().accept((before + share) / studies.size()));
          done.put(setup, study.compare());
        });
    return new Sweep(
        plans.values().stream()
            .map(
                plan ->
                    plan.ran(
                        Objects.requireNonNull(done.get(plan.setup())),
                        Optional.ofNullable(done.get(plan.setup().withRowsAlone()))
                            .filter(alone -> plan.blocks().rows() > 1)))
            .toList());
  }

  Plan planOf(SweepRun run) {
    return Objects.requireNonNull(plans.get(run.setup()));
  }
}
