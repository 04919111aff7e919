package org.gfrft.report.figure;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.report.chart.Lines;
import org.gfrft.report.chart.Palette;
import org.gfrft.report.chart.Series;
import org.gfrft.report.chart.Series.LineStyle;
import org.gfrft.report.chart.Series.Shape;
import org.gfrft.report.chart.Values;
import org.gfrft.report.page.Figures;
import org.gfrft.report.render.LatexText;

/** A chart of lines, whose data has a column for x and one for each line. */
record LinesFigure(Lines chart, String name) {
  /** Up to this many letters, two names fit beside each other in a column of a paper. */
  private static final int SHORT_NAME = 26;

  private static final int MOST_DOTS = 80;

  Map<String, String> files() {
    List<String> plots = new ArrayList<>();
    for (int i = 0; i < chart.series().size(); i++) {
      plots.addAll(plot(chart.series().get(i), i + 1));
    }
    return Map.of(
        name + ".tex", Pgf.picture(chart.title(), options(), plots), name + ".csv", data());
  }

  private String data() {
    StringBuilder text =
        new StringBuilder(
            Stream.concat(Stream.of(chart.xName()), chart.series().stream().map(Series::name))
                .map(words -> Pgf.slug(words).isEmpty() ? "y" : Pgf.slug(words))
                .collect(joining(",", "", "\n")));
    List<Values> columns =
        Stream.concat(Stream.of(chart.x()), chart.series().stream().map(Series::y)).toList();
    for (int i = 0; i < chart.x().size(); i++) {
      int row = i;
      text.append(Pgf.row(columns.stream().mapToDouble(column -> column.get(row)).toArray()));
    }
    return text.toString();
  }

  private List<String> options() {
    boolean namesAreShort =
        chart.series().stream().allMatch(line -> line.name().length() <= SHORT_NAME);
    List<String> options =
        new ArrayList<>(
            List.of(
                "height=6cm",
                "xlabel={" + LatexText.of(chart.xName()) + "}",
                "ylabel={" + LatexText.of(yName()) + "}",
                "ymajorgrids, grid style={black!10}",
                "legend style={at={(0.5,-0.28)}, anchor=north, draw=none, font=\\scriptsize}",
                "legend style={/tikz/every even column/.append style={column sep=8pt}}",
                "legend cell align=left, legend columns=" + (namesAreShort ? 2 : 1)));
    if (chart.categories().isEmpty()) {
      options.add("enlarge x limits=0.02");
    } else {
      options.add("xtick={0,...," + (chart.categories().size() - 1) + "}");
      options.add(
          chart.categories().stream()
              .map(LatexText::of)
              .collect(joining("},{", "xticklabels={{", "}}")));
    }
    yRange().ifPresent(options::add);
    return options;
  }

  private String yName() {
    double low = range().getMin();
    boolean exact = chart.y().exact().stream().anyMatch(level -> level == low);
    return chart.y().name() + (exact ? "; " + Figures.typeset(Pgf.number(low)) + " is exact" : "");
  }

  private DoubleSummaryStatistics range() {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    chart.series().stream().filter(Series::shown).forEach(line -> range.combine(line.y().range()));
    return range;
  }

  /** A line that is flat but for rounding would otherwise overflow TeX's arithmetic. */
  private Optional<String> yRange() {
    if (chart.y().top().isPresent()) {
      return Optional.of("ymin=0, ymax=" + Pgf.number(chart.y().top().getAsDouble()));
    }
    DoubleSummaryStatistics range = range();
    double middle = range.getCount() == 0 ? 0 : range.getAverage();
    return range.getMax() - range.getMin() > 1e-5 * Math.max(1e-4, Math.abs(middle))
        ? Optional.empty()
        : Optional.of(
            "ymin="
                + Pgf.number(Math.rint(middle) - 1)
                + ", ymax="
                + Pgf.number(Math.rint(middle) + 1));
  }

  private List<String> plot(Series line, int column) {
    int[] rgb = Pgf.rgb(Palette.colour(line.lineStyle()));
    String colour = "color={rgb,255:red,%s;green,%s;blue,%s}".formatted(rgb[0], rgb[1], rgb[2]);
    List<String> commands = new ArrayList<>();
    commands.add(
        "\\addplot[%s, %s] table[x index=0, y index=%s] %s;"
            .formatted(colour, style(line.lineStyle()), column, Pgf.data(name + ".csv")));
    if (chart.series().size() > 1) {
      commands.add("\\addlegendentry{" + LatexText.of(line.name()) + "}");
    }
    line.mark()
        .map(
            at ->
                "\\addplot[%s, only marks, mark=*, mark size=1.6pt, forget plot] coordinates {(%s,%s)};"
                    .formatted(colour, Pgf.number(at.get(0)), Pgf.number(at.get(1))))
        .ifPresent(commands::add);
    if (!line.shown()) {
      commands.replaceAll(command -> "% " + command);
      commands.add(0, "% This line would dwarf the others:");
    }
    return commands;
  }

  private String style(LineStyle lineStyle) {
    if (lineStyle.shape() == Shape.STEPS) {
      return "ycomb, no marks";
    }
    List<Integer> lengths = Palette.dashes(lineStyle);
    String dashes =
        IntStream.range(0, lengths.size())
            .mapToObj(i -> (i % 2 == 0 ? "on " : "off ") + Pgf.number(lengths.get(i) / 2.0) + "pt")
            .collect(joining(" "));
    int points = chart.x().size();
    boolean dots = points == 1 || (lineStyle.shape() == Shape.DOTS && points <= MOST_DOTS);
    return "thick, "
        + (dashes.isEmpty() ? "solid" : "dash pattern=" + dashes)
        + (dots ? ", mark=*, mark size=1pt, mark options={solid}" : ", no marks");
  }
}
