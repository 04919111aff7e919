package org.gfrft.report.chart;

import org.gfrft.io.output.Json;

/**
 * One sensor's series over the page's rows, with a band around its estimates.
 *
 * @param values readings and estimates, and NaN in a gap that was left empty
 * @param gaps the rows that hold estimates, ascending
 * @param lower the band's lower end at each of those
 */
public record BandedSeries(String title, Values values, Values gaps, Values lower, Values upper)
    implements Chart {
  @Override
  public String kind() {
    return "band";
  }

  @Override
  public void writeFields(Json json) {
    values.write(json.name("values"));
    gaps.write(json.name("gaps"));
    lower.write(json.name("lower"));
    upper.write(json.name("upper"));
  }
}
