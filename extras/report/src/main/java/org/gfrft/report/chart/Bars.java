package org.gfrft.report.chart;

import java.util.List;
import org.gfrft.io.output.Json;

/** A few named amounts, of which the first is stressed. */
public record Bars(String title, List<String> names, Values values) implements Chart {
  @Override
  public String kind() {
    return "bars";
  }

  @Override
  public void writeFields(Json json) {
    json.field("names", names);
    values.write(json.name("values"));
  }
}
