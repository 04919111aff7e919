package org.gfrft.app.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.app.cli.FillOptions;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.ResultOptions;
import org.gfrft.core.FillerComparison;
import org.gfrft.core.FillerScore;
import org.gfrft.core.Hiding;
import org.gfrft.io.Gaps;
import org.gfrft.io.SignalTable;
import org.gfrft.report.view.FillerScoresView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare-fillers",
    description = {
      "Score gap fillers against true values, or on readings hidden in a pattern.",
      "Each --filler is scored alone. Default: auto, which is what fill does, and all that suit.",
      ""
    })
final class CompareFillersCommand extends JobCommand {
  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description =
          "The rows of --signals with true values in their gaps; empty cells are not scored.")
  private @Nullable String truth;

  @Option(
      names = "--hide",
      paramLabel = "PATTERN",
      split = ",",
      description = "${COMPLETION-CANDIDATES}. Default: cells, unless there is --truth.")
  private List<Hiding> patterns = new ArrayList<>();

  @Option(
      names = "--rate",
      paramLabel = "SHARE",
      split = ",",
      description = "The shares of the readings to hide. Default: 0.1.")
  private List<Double> rates = new ArrayList<>();

  @Mixin private ResultOptions results = new ResultOptions();
  @Mixin private FillOptions options = new FillOptions();

  @Override
  protected void run(Job job) {
    if (truth != null) {
      job.flags().refuse("and --truth exclude each other", "--hide", "--rate");
    }
    for (double rate : rates) {
      if (!(rate > 0 && rate < 1)) {
        throw new BadInputException("--rate takes shares between 0 and 1, not " + rate);
      }
    }
    ResultOptions.Destination destination = results.open(job);
    FillOptions.Prepared prepared = options.read(job, false);
    FillerComparison comparison = prepared.filling().comparison();
    if (options.namesDefault()) {
      comparison.withDefault();
    }
    List<FillerScore> scores = new ArrayList<>();
    if (truth != null) {
      scores.addAll(comparison.against(trueValues(job, truth, prepared.table())));
    } else {
      for (Hiding pattern : patterns.isEmpty() ? List.of(Hiding.CELLS) : patterns) {
        for (double rate : rates.isEmpty() ? List.of(0.1) : rates) {
          scores.addAll(comparison.hiding(pattern, rate));
        }
      }
    }
    comparison.notes().forEach(job::note);
    if (scores.isEmpty()) {
      throw new BadInputException("none of the fillers suits this table");
    }
    destination.write(
        new FillerScoresView(scores),
        () -> job.provenance(options.seed(), prepared.filling().backend()));
  }

  /** Matches rows by their times if both tables have distinct ones, and else by their places. */
  private Matrix trueValues(Job job, String file, SignalTable table) {
    SignalTable known =
        options.regular(
            options.inputs(job).table(file, table.nodes()).gaps(Gaps.ALLOWED).read(), job);
    Map<Double, Integer> rowAt = new HashMap<>();
    known
        .times()
        .ifPresent(
            times -> IntStream.range(0, times.length).forEach(row -> rowAt.put(times[row], row)));
    Optional<double[]> times = table.times().filter(any -> rowAt.size() == known.values().rows());
    if (times.isPresent()) {
      int[] rows =
          Arrays.stream(times.get()).mapToInt(time -> rowAt.getOrDefault(time, -1)).toArray();
      return Matrix.of(
          rows.length,
          table.values().columns(),
          (row, node) -> rows[row] < 0 ? Double.NaN : known.values().get(rows[row], node));
    }
    if (known.values().rows() != table.values().rows()) {
      throw new BadInputException(
          known.name()
              + " has "
              + known.values().rows()
              + " rows, but "
              + table.name()
              + " has "
              + table.values().rows()
              + ", and no times match them");
    }
    return known.values();
  }
}
