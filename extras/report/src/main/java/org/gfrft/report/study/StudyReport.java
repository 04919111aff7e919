package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gfrft.core.Explanation;
import org.gfrft.core.Subspace;
import org.gfrft.io.Network;
import org.gfrft.report.TileSection;
import org.gfrft.report.layout.Drawing;
import org.gfrft.report.page.Page;
import org.gfrft.report.page.Section;
import org.gfrft.report.render.Controls;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.view.ExplanationView;

/** The report of {@code compare} or {@code explain}. Each also shows what the other finds. */
public final class StudyReport {
  private final Network network;
  private final Drawing drawing;
  private final Optional<Section> tiles;
  private final Controls controls;

  /** Takes the nodes of each tile; a whole graph is one. */
  public StudyReport(Network network, List<int[]> tiles, Controls controls) {
    this.network = network;
    this.controls = controls;
    this.drawing = new Drawing(network.graph(), network.layout(), controls);
    this.tiles = new TileSection(network.graph(), tiles, drawing).section();
  }

  /** Returns the comparison's page, with the theory at its first K and leading filter. */
  public Page ofCompare(ReportData data, FurtherResult<Explanation> further, Subspace subspace) {
    String more =
        (data.run().rowsAlone().isPresent() ? " The terms are those of rows alone." : "")
            + further.thinning(data.names().size());
    Section theory =
        further
            .result()
            .map(explanation -> new TheorySection(explanation, subspace).section(more, false))
            .orElseGet(
                () ->
                    Section.words(TheorySection.TITLE, "Not computed: " + further.refusal() + "."));
    List<Section> sections = comparison(data, "");
    sections.add(theory);
    sections.addAll(examples(data));
    tiles.ifPresent(sections::add);
    int runs = data.sweep().runs().size();
    String subject = subject("compare", data.names(), data.run().generated());
    return new Page(
        runs == 1 ? subject : subject + " · " + runs + " runs",
        new StudyFinding(data, controls).finding(),
        sections,
        drawing,
        List.of());
  }

  /** Returns the theory's page, followed by a comparison if one was run. */
  public Page ofExplain(
      ExplanationView view, Subspace subspace, boolean generated, Optional<ReportData> compared) {
    TheorySection theory = new TheorySection(view.explanation(), subspace);
    List<Section> sections =
        new ArrayList<>(List.of(theory.section("", true).with(view.pageTable())));
    compared.ifPresent(
        data -> {
          sections.addAll(
              comparison(data, new StudyFinding(data, controls).finding().headline() + " "));
          sections.addAll(examples(data));
        });
    tiles.ifPresent(sections::add);
    return new Page(
        subject("explain", view.names(), generated),
        new TheoryFinding(theory, controls).finding(generated),
        sections,
        drawing,
        List.of());
  }

  private String subject(String command, List<String> names, boolean generated) {
    return "gfrft %s · %s · %s"
        .formatted(
            command,
            PlainText.count(network.graph().size(), "node"),
            PlainText.count(names.size(), generated ? "generated signal" : "signal"));
  }

  private static List<Section> comparison(ReportData data, String opening) {
    SweepSections sweep = new SweepSections(data);
    String shared = data.names().size() > 1 ? " All signals together share one order." : "";
    String text =
        "Lower is better, and 3 dB halve the squared error. The least error"
            + (data.sweep().hasBlocks() ? " is marked, leaving rows alone aside." : " is marked.");
    List<Section> sections = new ArrayList<>();
    sweep.overview().ifPresent(sections::add);
    sections.add(Section.words("Results", opening + text + shared).with(data.view().pageTable()));
    sections.addAll(sweep.curves());
    sections.add(new OrderSection(data).section());
    sections.add(new SamplesSection(data).section());
    return sections;
  }

  private List<Section> examples(ReportData data) {
    Section maps = new MapSection(data, drawing).section();
    return data.spectra().isEmpty()
        ? List.of(maps)
        : List.of(new SpectrumSection(data).section(), maps);
  }
}
