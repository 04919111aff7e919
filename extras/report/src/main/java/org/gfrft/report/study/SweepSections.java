package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gfrft.core.Decibels;
import org.gfrft.core.Result;
import org.gfrft.core.Score;
import org.gfrft.report.page.Section;
import org.gfrft.report.page.Section.Panel;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.Table.Block;
import org.gfrft.report.render.Table.Cell;
import org.gfrft.report.sweep.ResultsAtK;
import org.gfrft.report.sweep.RunSetting;
import org.gfrft.report.sweep.Sweep;
import org.gfrft.report.sweep.SweepRun;

/** What a sweep adds to a report: each run's winner, and the errors against each setting. */
record SweepSections(ReportData data) {
  /** Returns a line for each run and K, unless there would be just one. */
  Optional<Section> overview() {
    Sweep sweep = data.sweep();
    long counts =
        sweep.runs().stream()
            .flatMap(run -> run.eachK().stream())
            .map(ResultsAtK::samples)
            .distinct()
            .count();
    List<List<Cell>> rows = new ArrayList<>();
    for (SweepRun run : sweep.runs()) {
      run.eachK().forEach(atK -> rows.add(row(run, atK, counts > 1)));
    }
    Table table =
        new Table(
            "Mean squared error in dB, of all signals together",
            List.of(),
            List.of("setting", "least error", "no samples", "order's gain", "best order", "winner"),
            List.of(new Block("", rows)),
            List.of());
    String text = "The best method or baseline under each setting. The headline's is marked.";
    return rows.size() < 2
        ? Optional.empty()
        : Optional.of(Section.words("Overview", text).with(table));
  }

  private List<Cell> row(SweepRun run, ResultsAtK atK, boolean severalCounts) {
    Result winner = atK.winner();
    Score score = winner.overall();
    boolean leads = run.equals(data.run()) && atK.samples() == run.first().samples();
    return List.of(
        Cell.words(
            PlainText.commas(data.sweep().title(run), severalCounts ? "K = " + atK.samples() : "")),
        figure(ResultsAtK.least(score)).stressedIf(leads),
        Cell.figure(PlainText.fixed(atK.precision().power(), 2)),
        score.gain().map(SweepSections::figure).orElse(Cell.EMPTY),
        score.bestOrder().isPresent()
            ? Cell.figure(PlainText.order(score.bestOrder().getAsDouble()))
            : Cell.EMPTY,
        Cell.words(
            PlainText.commas(winner.method(), winner.filter().map(Object::toString).orElse(""))));
  }

  private static Cell figure(Decibels level) {
    return Cell.figure(PlainText.fixed(level.value(), 2));
  }

  /** Returns a section for each setting that varies while the others hold still. */
  List<Section> curves() {
    List<Section> sections = new ArrayList<>();
    for (RunSetting setting : data.sweep().varying()) {
      List<Panel> panels =
          data.sweep().along(setting).entrySet().stream()
              .filter(line -> line.getValue().size() > 1)
              .sorted(Comparator.comparing(line -> !line.getValue().contains(data.run())))
              .limit(OrderSection.MOST_PANELS)
              .map(line -> panel(setting, line.getKey(), line.getValue()))
              .toList();
      if (!panels.isEmpty()) {
        sections.add(
            Section.choice(
                "Error against " + setting.noun(),
                "Each method at its best order, at each run's first K.",
                "Besides " + setting.noun(),
                panels));
      }
    }
    return sections;
  }

  private Panel panel(RunSetting setting, String shared, List<SweepRun> line) {
    boolean quantity =
        setting != RunSetting.SEED
            && line.stream().allMatch(run -> run.setup().number(setting).isPresent());
    ToDoubleFunction<SweepRun> place =
        run -> quantity ? run.setup().number(setting).orElseThrow() : line.indexOf(run);
    List<SweepRun> runs = line.stream().sorted(Comparator.comparingDouble(place)).toList();
    List<String> categories =
        quantity
            ? List.of()
            : runs.stream().map(run -> run.setup().text(setting).orElse("none")).toList();
    String titleEnd = (shared.isEmpty() ? "" : ": " + shared) + " (filter " + data.filter() + ")";
    BestErrors errors =
        new BestErrors(
            runs.stream().map(SweepRun::first).toList(),
            data.first(),
            MethodStyles.of(data.sweep()));
    double[] x = runs.stream().mapToDouble(place).toArray();
    return new Panel(shared, "", List.of(errors.charts(setting.noun(), x, categories, titleEnd)));
  }
}
