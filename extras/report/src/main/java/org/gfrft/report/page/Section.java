package org.gfrft.report.page;

import java.util.List;
import java.util.Optional;
import org.gfrft.report.chart.Chart;
import org.gfrft.report.render.Table;

/**
 * One topic of a report. It shows one of its panels at a time.
 *
 * @param chooser the label of the menu of panels; menus with one label move together
 */
public record Section(
    String title, String text, String chooser, List<Panel> panels, Optional<Table> table) {

  /**
   * Rows of charts.
   *
   * @param label its entry in the menu
   */
  public record Panel(String label, String caption, List<List<Chart>> rows) {}

  public static Section of(String title, String text, List<List<Chart>> rows) {
    return choice(title, text, "", List.of(new Panel("", "", rows)));
  }

  public static Section choice(String title, String text, String chooser, List<Panel> panels) {
    return new Section(title, text, chooser, panels, Optional.empty());
  }

  public static Section words(String title, String text) {
    return choice(title, text, "", List.of());
  }

  public Section with(Table figures) {
    return new Section(title, text, chooser, panels, Optional.of(figures));
  }
}
