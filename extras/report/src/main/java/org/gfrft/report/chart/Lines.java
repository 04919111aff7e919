package org.gfrft.report.chart;

import java.util.List;
import org.gfrft.io.output.Json;

/**
 * Lines over common x values.
 *
 * @param remarks what a tooltip adds at each x; may be empty
 */
public record Lines(
    String title, String xName, Values x, Axis y, List<Series> series, List<String> remarks)
    implements Chart {

  public static Lines of(String title, String xName, double[] x, Axis y, List<Series> series) {
    return new Lines(title, xName, Values.of(x), y, series, List.of());
  }

  public Lines withRemarks(List<String> texts) {
    return new Lines(title, xName, x, y, series, texts);
  }

  @Override
  public String kind() {
    return "lines";
  }

  @Override
  public void writeFields(Json json) {
    json.field("xName", xName);
    x.write(json.name("x"));
    y.write(json.name("y"));
    json.name("series").array(() -> series.forEach(line -> line.write(json)));
    json.field("remarks", remarks);
  }
}
