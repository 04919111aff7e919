package org.gfrft.report.page;

import java.util.List;
import org.gfrft.io.output.Output;
import org.gfrft.report.layout.Drawing;
import org.gfrft.report.render.Provenance;

/**
 * A whole report.
 *
 * @param subject a line that says what was run on what
 * @param drawing the graph under every map
 * @param rowNames the rows under every band; empty if there is none
 */
public record Page(
    String subject,
    Finding finding,
    List<Section> sections,
    Drawing drawing,
    List<String> rowNames) {

  public void write(Output output, Provenance provenance, List<String> notes) {
    output.print(new PageHtml(this).document(provenance, notes));
  }
}
