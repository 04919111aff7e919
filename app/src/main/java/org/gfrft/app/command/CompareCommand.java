package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.app.cli.Combinations;
import org.gfrft.app.cli.Flags;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.PageOptions;
import org.gfrft.app.cli.ResultOptions;
import org.gfrft.core.Subspace;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Suffixes;
import org.gfrft.report.page.Page;
import org.gfrft.report.render.Provenance;
import org.gfrft.report.study.StudyReport;
import org.gfrft.report.sweep.Sweep;
import org.gfrft.report.sweep.SweepRun;
import org.gfrft.report.view.ComparisonView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = {
      "Every method at order 1 and at its best order, beside baselines.",
      "With no files it runs on a generated sensor network. Every combination of the lists runs.",
      ""
    })
final class CompareCommand extends JobCommand {
  @Option(
      names = "--data",
      paramLabel = "FILE",
      split = ",",
      description =
          "Data sets for one table. Each is a file of flags, such as --graph and --signals, that"
              + " hold for it alone.")
  private List<Path> dataSets = new ArrayList<>();

  @Option(names = "--per-signal", description = "Show each signal in tables, not all together.")
  private boolean perSignal;

  @Option(
      names = "--curves",
      paramLabel = "FILE",
      description = "Write every order's error as CSV.")
  private @Nullable Path curves;

  /** The flags as parsed, but for the lists. Each combination of those gets options of its own. */
  @Mixin private ComparisonOptions declared = new ComparisonOptions();

  @Mixin private ResultOptions result = new ResultOptions();
  @Mixin private PageOptions page = new PageOptions();
  @Spec private CommandSpec command = CommandSpec.create();

  @Override
  protected void run(Job job) {
    ResultOptions.Destination destination = result.open(job);
    PageOptions.PageTargets pages = page.open(job);
    Optional<Output> curvesOutput = job.optionalOutput(curves, Suffixes.TEXT_TABLE);
    SweepRunner runner = plan(job);
    Sweep sweep = runner.run();
    sweep.notes().forEach(job::note);
    Plan first = runner.planOf(sweep.runs().get(0));
    Supplier<Provenance> provenance =
        () -> job.provenance(first.options().seed(), first.subject().gfrft().backend());
    ComparisonView view = new ComparisonView(sweep, perSignal);
    pages.write(() -> page(job, runner, view), provenance);
    destination.write(view, provenance);
    curvesOutput.ifPresent(output -> view.curves().writeCsv(output));
  }

  private static Page page(Job job, SweepRunner runner, ComparisonView view) {
    SweepRun lead = view.sweep().lead();
    Plan plan = runner.planOf(lead);
    FurtherStudies further = new FurtherStudies(job, plan, lead);
    return new StudyReport(plan.subject().network(), plan.subject().gfrft().tiles(), Flags.CONTROLS)
        .ofCompare(further.data(view), further.theory(Subspace.BINS), Subspace.BINS);
  }

  private SweepRunner plan(Job job) {
    SweepRunner runner = new SweepRunner(job);
    if (dataSets.isEmpty()) {
      runner.add(Optional.empty(), combinations(job, Optional.empty()));
    }
    for (Path file : dataSets) {
      runner.add(Optional.of(name(file)), combinations(job, Optional.of(file)));
    }
    return runner;
  }

  private List<ComparisonOptions> combinations(Job job, Optional<Path> file) {
    return file.isEmpty() && !Combinations.areIn(command)
        ? List.of(declared)
        : Combinations.of(command, file, ComparisonOptions::new, job);
  }

  /** A data set is named after its file, with the folder only where two would share a name. */
  private String name(Path file) {
    boolean shared =
        dataSets.stream().anyMatch(other -> !other.equals(file) && stem(other).equals(stem(file)));
    return shared ? file.toString() : stem(file);
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
