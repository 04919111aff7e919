package org.gfrft.report.study;

import java.util.Comparator;
import java.util.Optional;
import org.gfrft.core.Decibels;
import org.gfrft.core.Result;
import org.gfrft.core.Score;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Finding.Figure;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.sweep.Contest;

/** What a history gains through the prior and through the order, each with the other held still. */
record HistoryGains(Evidence evidence, Contest contest) {
  /** Returns the best learned prior's gain over the best fixed one, both at order 1. */
  Optional<Gain> ofPrior() {
    return bestAtOne(true)
        .flatMap(
            learned ->
                bestAtOne(false)
                    .map(fixed -> Gain.between(atOne(fixed), atOne(learned), contest.precision())));
  }

  Optional<Figure> priorFigure() {
    return ofPrior().map(gain -> gain.figure("From learning the prior"));
  }

  /** Returns the leader's gain over order 1 at the order that the history chose. */
  Optional<Figure> orderFigure() {
    Score score = contest.leader().overall();
    return score
        .errorAtHistoryOrder()
        .map(
            error -> {
              double order = score.historyOrder().orElseThrow();
              Gain gain =
                  order == score.bestOrder().orElseThrow()
                      ? Gain.ofOrder(score, contest.precision())
                      : Gain.between(atOne(contest.leader()), error, contest.precision());
              return gain.figure(
                  "History's order (" + Figures.typeset(PlainText.order(order)) + ") over order 1");
            });
  }

  String remark() {
    if (ofPrior().isEmpty()) {
      return "The gain from learning the prior is not measured: that takes a learned and a fixed"
          + " prior in one run. What a method gains over chance at order 1 is not the order's.";
    }
    return ("The prior's gain sets %s against %s, the best fixed prior, both at order 1. It is apart"
            + " from the order's gains, which keep the prior the same.")
        .formatted(bestAtOne(true).orElseThrow().method(), bestAtOne(false).orElseThrow().method());
  }

  private Optional<Result> bestAtOne(boolean learned) {
    return contest.methods().stream()
        .filter(method -> evidence.learns(method) == learned)
        .min(Comparator.comparingDouble(method -> atOne(method).value()));
  }

  private static Decibels atOne(Result method) {
    return method.overall().errorAtOrderOne().orElseThrow();
  }
}
