package org.gfrft.report.chart;

import org.gfrft.io.output.Json;

/** The data of one chart. All its strings are plain text. */
public interface Chart {
  String title();

  /** Returns the name of the script that draws it. */
  String kind();

  /** Writes what that script needs into an open object. */
  void writeFields(Json json);
}
