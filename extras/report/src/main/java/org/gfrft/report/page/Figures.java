package org.gfrft.report.page;

import org.gfrft.report.render.PlainText;

/** Numbers as a report's sentences give them. */
public final class Figures {
  private Figures() {}

  /** Returns a level with its unit, such as −26.02 dB. */
  public static String decibels(double level) {
    return typeset(PlainText.fixed(level, 2)) + "\u00a0dB";
  }

  /** Returns a share as a whole percentage, which is 0% or 100% only if the share is 0 or 1. */
  public static String percent(double share) {
    if (share > 0 && share < 0.005) {
      return "under 1%";
    }
    return share < 1 && share >= 0.995 ? "over 99%" : PlainText.fixed(100 * share, 0) + "%";
  }

  public static String order(double order) {
    return typeset(PlainText.order(order));
  }

  /** Gives a number its proper minus and infinity signs. */
  public static String typeset(String number) {
    return number.replace('-', '−').replace("inf", "∞");
  }
}
