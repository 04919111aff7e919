package org.gfrft.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.FilledTable;
import org.gfrft.core.SelfCheck;
import org.gfrft.io.Network;
import org.gfrft.io.SignalTable;
import org.gfrft.report.chart.Bars;
import org.gfrft.report.chart.NodeMap;
import org.gfrft.report.chart.NodeMap.Ramp;
import org.gfrft.report.chart.Values;
import org.gfrft.report.layout.Drawing;
import org.gfrft.report.page.Page;
import org.gfrft.report.page.Section;
import org.gfrft.report.render.Controls;
import org.gfrft.report.render.PlainText;

/** The report of {@code fill}: each sensor's series, the self-check, and where the gaps are. */
public record FillingReport(FilledTable filled, SignalTable table, Controls controls) {
  public Page page(Network network) {
    Drawing drawing = new Drawing(network.graph(), network.layout(), controls);
    SensorSection sensors = new SensorSection(filled, table);
    List<Section> sections = new ArrayList<>();
    sections.add(sensors.section(network.graph().ids()));
    filled.selfCheck().map(FillingReport::selfCheck).ifPresent(sections::add);
    sections.add(gaps(drawing));
    return new Page(
        "gfrft fill · %s · %s"
            .formatted(
                PlainText.count(filled.values().columns(), "sensor"),
                PlainText.count(filled.values().rows(), "row")),
        new FillingFinding(filled, controls).finding(),
        sections,
        drawing,
        sensors.rowNames());
  }

  private static Section selfCheck(SelfCheck check) {
    Bars errors =
        new Bars(
            "Mean absolute error",
            List.of("the estimates", check.reference()),
            Values.of(check.meanAbsoluteError(), check.referenceError()));
    return Section.of(
        "Self-check", "Both restored the same hidden readings.", List.of(List.of(errors)));
  }

  private Section gaps(Drawing drawing) {
    Matrix readings = filled.readings();
    double[] percentages =
        IntStream.range(0, readings.columns())
            .mapToDouble(
                node -> 100.0 * SensorSection.gaps(readings.column(node)) / readings.rows())
            .toArray();
    return Section.of(
        "Where the gaps are",
        drawing.description(),
        List.of(List.of(NodeMap.of("Missing readings (%)", Ramp.AMOUNT, percentages))));
  }
}
