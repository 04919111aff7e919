package org.gfrft.report.page;

import java.util.List;

/**
 * What a report leads with.
 *
 * @param remarks what a reader must know to judge the figures
 */
public record Finding(String headline, String summary, List<Figure> figures, List<String> remarks) {
  /** Whether a figure is good news. Its words say so too. */
  public enum Tone {
    GOOD,
    PLAIN,
    BAD
  }

  /** One number in large type, between what it measures and what it means. */
  public record Figure(String label, String value, String meaning, Tone tone) {}
}
