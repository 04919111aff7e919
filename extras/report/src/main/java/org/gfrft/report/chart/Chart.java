package org.gfrft.report.chart;

import org.gfrft.io.output.Json;
import org.gfrft.report.layout.Drawing;

/** The data of one chart. All its strings are plain text. */
public interface Chart {
  String title();

  /** Returns the chart with no more points than can be seen, given the page's drawing. */
  default Chart fitted(Drawing drawing) {
    return this;
  }

  /** Returns the name of the script that draws it. */
  String kind();

  /** Writes what that script needs into an open object. */
  void writeFields(Json json);
}
