package org.gfrft.report.chart;

import org.gfrft.io.output.Json;

/**
 * One sensor's series over the page's rows, with a band around its estimates.
 *
 * @param values readings and estimates
 * @param gaps the rows that hold estimates, ascending
 * @param margins half the band's width at each of those
 */
public record Band(String title, Values values, Values gaps, Values margins) implements Chart {
  @Override
  public String kind() {
    return "band";
  }

  @Override
  public void writeFields(Json json) {
    values.write(json.name("values"));
    gaps.write(json.name("gaps"));
    margins.write(json.name("margins"));
  }
}
