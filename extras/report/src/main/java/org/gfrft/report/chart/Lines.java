package org.gfrft.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.io.output.Json;
import org.gfrft.report.layout.Drawing;

/**
 * Lines over common x values.
 *
 * @param categories the names of x = 0, 1 and so on; empty if x is a quantity
 * @param remarks what a tooltip adds at each x; may be empty
 */
public record Lines(
    String title,
    String xName,
    Values x,
    List<String> categories,
    Axis y,
    List<Series> series,
    List<String> remarks)
    implements Chart {

  /** A chart is no wider than this many pixels. */
  private static final int MOST_POINTS = 1000;

  public static Lines of(String title, String xName, double[] x, Axis y, List<Series> series) {
    return new Lines(title, xName, Values.of(x), List.of(), y, series, List.of());
  }

  public Lines withRemarks(List<String> texts) {
    return new Lines(title, xName, x, categories, y, series, texts);
  }

  public Lines withCategories(List<String> names) {
    return new Lines(title, xName, x, names, y, series, remarks);
  }

  /** Returns these lines through evenly spaced points, the ends included, if they have too many. */
  @Override
  public Lines fitted(Drawing drawing) {
    int last = x.size() - 1;
    if (last < MOST_POINTS || !categories.isEmpty()) {
      return this;
    }
    int[] kept =
        IntStream.range(0, MOST_POINTS)
            .map(i -> (int) ((long) last * i / (MOST_POINTS - 1)))
            .toArray();
    return new Lines(
        title,
        xName,
        x.at(kept),
        categories,
        y,
        series.stream().map(line -> line.at(kept)).toList(),
        remarks.isEmpty() ? remarks : Arrays.stream(kept).mapToObj(remarks::get).toList());
  }

  @Override
  public String kind() {
    return "lines";
  }

  @Override
  public void writeFields(Json json) {
    json.field("xName", xName);
    x.write(json.name("x"));
    json.field("categories", categories);
    y.write(json.name("y"));
    json.name("series").array(() -> series.forEach(line -> line.write(json)));
    json.field("remarks", remarks);
  }
}
