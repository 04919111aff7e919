package org.gfrft.report.study;

import org.gfrft.core.Decibels;
import org.gfrft.core.Score;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Finding.Figure;
import org.gfrft.report.page.Finding.Tone;
import org.gfrft.report.page.Precision;

/**
 * How far one error is below another, and whether that matters.
 *
 * @param value in decibels; infinite if just one of the two is exact
 * @param margin half the width of its 95% interval
 * @param excess how far the error that it is measured from is above that of no samples
 */
record Gain(double value, double margin, double excess) {
  /** A gain below this changes the squared error by less than 2.3%. */
  private static final double NEGLIGIBLE = 0.1;

  private static final double TIE = 1e-9;

  enum Verdict {
    NONE,
    UNCERTAIN,
    NEGLIGIBLE,
    LOSS,
    CLEAR
  }

  /** Treats the two intervals as independent, which widens that of errors that move together. */
  static Gain between(Decibels reference, Decibels achieved, Precision precision) {
    boolean wasExact = precision.isExact(reference.value());
    boolean isExact = precision.isExact(achieved.value());
    double excess = reference.value() - precision.power();
    if (wasExact || isExact) {
      double sign = Boolean.compare(isExact, wasExact);
      return new Gain(sign == 0 ? 0 : sign * Double.POSITIVE_INFINITY, 0, excess);
    }
    double value = reference.value() - achieved.value();
    return new Gain(
        value, value == 0 ? 0 : Math.hypot(reference.margin(), achieved.margin()), excess);
  }

  /** Returns the best order's gain over order 1, whose interval pairs the two in each trial. */
  static Gain ofOrder(Score score, Precision precision) {
    Gain gain = between(score.errorAtOrderOne().orElseThrow(), score.bestError(), precision);
    return gain.margin == 0
        ? gain
        : new Gain(gain.value, score.gain().orElseThrow().margin(), gain.excess);
  }

  Verdict verdict() {
    double size = Math.abs(value);
    if (size <= TIE) {
      return Verdict.NONE;
    }
    if (size <= margin) {
      return Verdict.UNCERTAIN;
    }
    return size < NEGLIGIBLE ? Verdict.NEGLIGIBLE : value < 0 ? Verdict.LOSS : Verdict.CLEAR;
  }

  String amount() {
    if (Double.isInfinite(value)) {
      return value > 0 ? "+∞\u00a0dB" : "−∞\u00a0dB";
    }
    if (verdict() != Verdict.NONE && Math.abs(value) < 0.005) {
      return (value > 0 ? "+" : "−") + Figures.decibels(0);
    }
    return (value > TIE ? "+" : "") + Figures.decibels(value);
  }

  /** Returns the amount, with any reason to doubt it. */
  String inWords() {
    return switch (verdict()) {
      case UNCERTAIN -> amount() + " (inside its interval)";
      case NEGLIGIBLE -> amount() + " (negligible)";
      default -> amount() + caveat();
    };
  }

  /** An error above that of no samples is easy to beat, so a gain over it says little. */
  private boolean startsAboveNoSamples() {
    return verdict() == Verdict.CLEAR && excess >= NEGLIGIBLE && Double.isFinite(value);
  }

  /** Returns what has to follow the amount in a sentence, which is mostly nothing. */
  String caveat() {
    return startsAboveNoSamples() ? " (but " + overNoSamples() + " over no samples)" : "";
  }

  private String overNoSamples() {
    return new Gain(value - excess, 0, 0).amount();
  }

  Figure figure(String label) {
    Tone tone =
        switch (verdict()) {
          case CLEAR -> startsAboveNoSamples() ? Tone.PLAIN : Tone.GOOD;
          case LOSS -> Tone.BAD;
          default -> Tone.PLAIN;
        };
    String interval = margin > 0 ? " 95% interval: ±\u00a0" + Figures.decibels(margin) + "." : "";
    return new Figure(label, amount(), meaning() + interval, tone);
  }

  private String meaning() {
    if (startsAboveNoSamples()) {
      return "From an error %s above that of no samples. Over no samples it is %s."
          .formatted(Figures.decibels(excess), overNoSamples());
    }
    double ratio = Math.pow(10, -value / 10);
    String change = Figures.percent(Math.abs(1 - ratio)) + (value > 0 ? " less" : " more");
    return switch (verdict()) {
      case NONE -> "No difference.";
      case UNCERTAIN -> "Inside its interval, so it could be luck.";
      case NEGLIGIBLE -> "Negligible: " + change + " squared error.";
      case LOSS ->
          Double.isInfinite(value)
              ? "Worse: only the other is exact."
              : "Worse: " + change + " squared error.";
      case CLEAR ->
          Double.isInfinite(value)
              ? "Exact, where the other is not."
              : "Better: " + change + " squared error.";
    };
  }
}
