package org.gfrft.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.core.Placement;
import org.gfrft.io.Network;
import org.gfrft.report.chart.Lines;
import org.gfrft.report.chart.NodeMap;
import org.gfrft.report.chart.NodeMap.Ramp;
import org.gfrft.report.chart.Series;
import org.gfrft.report.chart.Series.LineStyle;
import org.gfrft.report.layout.Drawing;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Finding;
import org.gfrft.report.page.Finding.Figure;
import org.gfrft.report.page.Finding.Tone;
import org.gfrft.report.page.Page;
import org.gfrft.report.page.Precision;
import org.gfrft.report.page.Section;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.view.PlacementView;

/** The report of {@code place}: the chosen nodes on the map, and the error against K. */
public final class PlacementReport {
  private final PlacementView view;
  private final Placement placement;
  private final int[] chosen;
  private final Precision precision;

  public PlacementReport(PlacementView view) {
    this.view = view;
    placement = view.placement();
    chosen = placement.nodes();
    precision = new Precision(placement.expectedError(0));
  }

  /** Takes the nodes of each tile; a whole graph is one. */
  public Page page(Network network, List<int[]> tiles) {
    Drawing drawing = new Drawing(network.graph(), network.layout(), view.controls());
    String kept = placement.kept() == 0 ? "" : "Kept nodes take the first ranks. ";
    List<Section> sections =
        new ArrayList<>(
            List.of(
                Section.of(
                    "Chosen nodes",
                    "Each node in turn lowers the expected error most, given those before it. "
                        + kept
                        + drawing.description(),
                    List.of(List.of(drawing.hasPatches() ? density() : map()))),
                Section.of(
                    "Error against K",
                    "The first nodes of the ranking are also the choice for any smaller K.",
                    List.of(List.of(curve()))),
                Section.words("Ranking", "").with(view.table())));
    new TileSection(network.graph(), tiles, drawing).section().ifPresent(sections::add);
    return new Page(
        "gfrft place · " + PlainText.count(view.ids().size(), "node"),
        finding(),
        sections,
        drawing,
        List.of());
  }

  private Finding finding() {
    if (precision.isZeroSignal()) {
      return new Finding(
          "There is nothing to measure.",
          "No node is expected to vary, so any choice is as good as another.",
          List.of(),
          view.caveats());
    }
    int count = chosen.length;
    List<Figure> figures = new ArrayList<>();
    figures.add(error("With no node", 0));
    if (placement.kept() > 0 && placement.kept() < count) {
      figures.add(error("With the " + placement.kept() + " kept", placement.kept()));
    } else if (count > 1) {
      figures.add(error("With the first " + count / 2, count / 2));
    }
    figures.add(error("With all " + count, count));
    return new Finding(
        "Measuring %s of %s nodes should explain %s of the variance."
            .formatted(count, view.ids().size(), Figures.percent(explained(count))),
        placement.kept() == count
            ? "All of them were kept, so none was chosen."
            : "The first node to add is " + view.ids().get(chosen[placement.kept()]) + ".",
        figures,
        view.caveats());
  }

  private Figure error(String label, int count) {
    double error = placement.expectedError(count);
    return new Figure(
        label,
        precision.isExact(error) ? "exact" : Figures.decibels(error),
        "Expected error" + (count == 0 ? "." : ": " + Figures.percent(explained(count)) + " less."),
        count == chosen.length ? Tone.GOOD : Tone.PLAIN);
  }

  private double explained(int count) {
    return 1 - Math.pow(10, (placement.expectedError(count) - placement.expectedError(0)) / 10);
  }

  private NodeMap map() {
    double[] ranks = new double[view.ids().size()];
    Arrays.fill(ranks, Double.NaN);
    for (int i = 0; i < chosen.length; i++) {
      ranks[chosen[i]] = i + 1;
    }
    return NodeMap.of("Rank", Ramp.RANK, ranks);
  }

  private NodeMap density() {
    double[] percentages = new double[view.ids().size()];
    Arrays.stream(chosen).forEach(node -> percentages[node] = 100);
    return NodeMap.of("Chosen nodes (%)", Ramp.AMOUNT, percentages);
  }

  private Lines curve() {
    double[] counts = IntStream.rangeClosed(0, chosen.length).asDoubleStream().toArray();
    double[] errors =
        IntStream.rangeClosed(0, chosen.length).mapToDouble(placement::expectedError).toArray();
    List<String> added = new ArrayList<>(List.of("no node"));
    Arrays.stream(chosen).forEach(node -> added.add("adds node " + view.ids().get(node)));
    Series line =
        Series.of("expected error", LineStyle.line(0, 0).dotted(), precision.clamp(errors));
    return Lines.of("Expected error against K", "K", counts, precision.axis(), List.of(line))
        .withRemarks(added);
  }
}
