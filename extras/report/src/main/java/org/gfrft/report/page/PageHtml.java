package org.gfrft.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gfrft.io.output.Json;
import org.gfrft.report.chart.Chart;
import org.gfrft.report.chart.Palette;
import org.gfrft.report.page.Finding.Figure;
import org.gfrft.report.page.Section.Panel;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.render.Provenance;

/** Writes one page. Words and tables are markup, and need no script; charts are data. */
final class PageHtml {
  private final Page page;
  private final Html html = new Html();
  private final List<Chart> charts = new ArrayList<>();

  PageHtml(Page page) {
    this.page = page;
  }

  String document(Provenance provenance, List<String> notes) {
    html.element("header", () -> finding(page.finding()));
    html.element("nav", this::contents);
    for (Section section : page.sections()) {
      html.element("section", () -> section(section), "id", anchor(section.title()));
    }
    RecordHtml record = new RecordHtml(html, provenance, notes);
    html.element("section", record::write, "id", anchor(RecordHtml.TITLE));
    return Template.fill(page.subject(), html.toString(), data());
  }

  private void finding(Finding finding) {
    html.paragraph(page.subject(), "subject");
    html.text("h1", finding.headline());
    html.paragraph(finding.summary(), "summary");
    html.element("div", () -> finding.figures().forEach(this::figure), "class", "figures");
    html.list(finding.remarks(), "remarks");
  }

  private void figure(Figure figure) {
    html.element(
        "div",
        () -> {
          html.paragraph(figure.label(), "label");
          html.paragraph(figure.value(), "value");
          html.paragraph(figure.meaning(), "meaning");
        },
        "class",
        figure.tone().name().toLowerCase(Locale.ROOT));
  }

  private void contents() {
    page.sections().forEach(section -> link(section.title()));
    link(RecordHtml.TITLE);
  }

  private void link(String title) {
    html.text("a", title, "href", "#" + anchor(title));
  }

  private static String anchor(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-");
  }

  private void section(Section section) {
    html.text("h2", section.title());
    html.paragraph(section.text(), "text");
    List<Panel> panels = section.panels();
    if (panels.size() > 1) {
      html.element("label", () -> menu(section));
    }
    panels.forEach(panel -> html.element("div", () -> panel(panel), "class", "panel"));
    section.table().ifPresent(table -> new TableHtml(html, table).write());
  }

  private void menu(Section section) {
    html.text("span", section.chooser());
    html.element(
        "select",
        () -> section.panels().forEach(panel -> html.text("option", panel.label())),
        "name",
        section.chooser());
  }

  private void panel(Panel panel) {
    html.paragraph(panel.caption(), "caption");
    for (List<Chart> row : panel.rows()) {
      html.element("div", () -> row.forEach(this::chart), "class", "row");
    }
  }

  private void chart(Chart chart) {
    String index = String.valueOf(charts.size());
    html.text(
        "figure", "", "class", chart.kind(), "data-chart", index, "aria-label", chart.title());
    charts.add(chart.fitted(page.drawing()));
  }

  private String data() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Json.write(
        bytes,
        json ->
            json.object(
                () -> {
                  page.drawing().write(json.name("drawing"));
                  json.field("palette", Palette.COLOURS);
                  json.field("rowNames", page.rowNames().stream().map(PlainText::oneLine).toList());
                  json.name("charts").array(() -> charts.forEach(chart -> write(json, chart)));
                }));
    return bytes.toString(UTF_8);
  }

  private static void write(Json json, Chart chart) {
    json.object(
        () -> {
          json.field("kind", chart.kind());
          json.field("title", PlainText.oneLine(chart.title()));
          chart.writeFields(json);
        });
  }
}
