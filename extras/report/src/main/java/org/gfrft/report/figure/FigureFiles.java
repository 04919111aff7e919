package org.gfrft.report.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfrft.report.chart.Chart;
import org.gfrft.report.chart.Lines;
import org.gfrft.report.chart.NodeMap;
import org.gfrft.report.layout.Drawing;
import org.gfrft.report.page.Page;
import org.gfrft.report.page.Section;

/** The files of a page's figures, and a document that shows them all. */
public final class FigureFiles {
  private static final String PREVIEW = "figures";
  private static final int LONGEST_NAME = 100;

  private final Map<String, String> files = new LinkedHashMap<>();
  private final Set<String> subjects = new HashSet<>();
  private final List<String> preview = new ArrayList<>();
  private final Drawing drawing;

  private FigureFiles(Drawing drawing) {
    this.drawing = drawing;
  }

  /** Returns each file's text by its name. */
  public static Map<String, String> of(Page page) {
    FigureFiles figures = new FigureFiles(page.drawing());
    figures.preview.addAll(
        List.of(
            "% Shows every figure: run pdflatex on this file, in its folder.",
            "\\documentclass{article}",
            "\\usepackage{pgfplots}",
            "\\pgfplotsset{compat=1.16}",
            "\\begin{document}",
            "\\centering"));
    for (Section section : page.sections()) {
      section.panels().stream()
          .flatMap(panel -> panel.rows().stream())
          .flatMap(List::stream)
          .forEach(figures::add);
    }
    figures.preview.add("\\end{document}\n");
    figures.files.put(PREVIEW + ".tex", String.join("\n", figures.preview));
    return figures.files;
  }

  /**
   * Brackets at the end of a title hold what depends on the results, so a file's name leaves them
   * out. Of charts that are then alike, as those of a menu of examples, the first is written.
   */
  private void add(Chart chart) {
    String subject = chart.title().replaceFirst(" \\([^()]*\\)$", "");
    if (!subjects.add(subject)) {
      return;
    }
    String name = unused(Pgf.slug(subject));
    Chart fitted = chart.fitted(drawing);
    if (fitted instanceof Lines lines) {
      files.putAll(new LinesFigure(lines, name).files());
    } else if (fitted instanceof NodeMap map) {
      files.putAll(new MapFigure(map, map.drawing().orElse(drawing), name).files());
    } else {
      return;
    }
    preview.add("\\input{" + name + ".tex}\\par\\bigskip");
  }

  private String unused(String slug) {
    String stem = slug.substring(0, Math.min(LONGEST_NAME, slug.length()));
    String name = stem;
    for (int copy = 2; files.containsKey(name + ".tex"); copy++) {
      name = stem + "-" + copy;
    }
    return name;
  }
}
