package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gfrft.core.Decibels;
import org.gfrft.core.Result;
import org.gfrft.core.Score;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Finding.Figure;
import org.gfrft.report.page.Precision;
import org.gfrft.report.sweep.Contest;
import org.gfrft.report.sweep.RunSetting;

/**
 * What the prior, time and the order each gain for the leading method, with the others held still.
 * The prior's gain is taken with rows alone at order 1, and time's at order 1.
 */
final class LeaderGains {
  private final Evidence evidence;
  private final Contest contest;
  private final Contest alone;
  private final Result leader;
  private final Precision precision;

  LeaderGains(Evidence evidence) {
    this.evidence = evidence;
    contest = evidence.first();
    alone =
        evidence.run().rowsAlone().map(rows -> Contest.at(rows, contest.samples())).orElse(contest);
    leader = contest.leader();
    precision = contest.precision();
  }

  /** Returns the best learned prior's gain over the best fixed one. */
  Optional<Gain> ofPrior() {
    return bestAtOne(true)
        .flatMap(learned -> bestAtOne(false).map(fixed -> between(atOne(fixed), atOne(learned))));
  }

  Optional<Gain> ofTime() {
    return evidence.run().alone(leader).map(rows -> between(atOne(rows), atOne(leader)));
  }

  Gain ofOrder() {
    return Gain.ofOrder(leader.overall(), precision);
  }

  Optional<Gain> ofPlanes() {
    return leader.overall().errorWithPlaneOrders().map(error -> between(atOne(leader), error));
  }

  Optional<Gain> ofTiles() {
    return leader.overall().errorWithTileOrders().map(error -> between(atOne(leader), error));
  }

  /** Returns how far the leader's least error is below another result's. */
  Gain over(Result other) {
    return between(Contest.least(other.overall()), Contest.least(leader.overall()));
  }

  List<Figure> figures() {
    return Stream.of(
            ofPrior().map(gain -> gain.figure("From learning the prior")),
            ofTime().map(gain -> gain.figure("From time: " + blocks())),
            Optional.of(ofOrder().figure("Best order over order 1")),
            historyOrder(),
            ofPlanes().map(gain -> gain.figure("An order for each plane over order 1")),
            ofTiles().map(gain -> gain.figure("An order for each tile over order 1")),
            contest
                .baseline()
                .map(best -> over(best).figure("Over the best baseline, " + best.method())),
            Optional.of(over(contest.chance()).figure("Over chance")))
        .flatMap(Optional::stream)
        .toList();
  }

  String blocks() {
    return evidence.run().setup().words(List.of(RunSetting.BLOCK));
  }

  private Optional<Figure> historyOrder() {
    Score score = leader.overall();
    return score
        .errorAtHistoryOrder()
        .map(
            error -> {
              double order = score.historyOrder().orElseThrow();
              Gain gain =
                  order == score.bestOrder().orElseThrow()
                      ? ofOrder()
                      : between(atOne(leader), error);
              return gain.figure("History's order (" + Figures.order(order) + ") over order 1");
            });
  }

  /** Returns what each figure sets against what. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (evidence.hasHistory()) {
      remarks.add(priorRemark());
    }
    if (ofTime().isPresent()) {
      remarks.add(
          "Time's gain sets "
              + blocks()
              + " against rows alone, under the best method at order 1.");
    }
    if (ofPlanes().isPresent()) {
      remarks.add("The planes' orders were learned from the history alone.");
    }
    contest.methods().stream()
        .min(Comparator.comparingDouble(method -> atOne(method).value()))
        .filter(rival -> between(atOne(leader), atOne(rival)).verdict() == Gain.Verdict.CLEAR)
        .map(
            rival ->
                "At order 1, %s under %s does best. Over that, the best method gains %s."
                    .formatted(
                        rival.method(),
                        rival.filter().orElseThrow(),
                        between(atOne(rival), Contest.least(leader.overall())).inWords()))
        .ifPresent(remarks::add);
    return remarks;
  }

  private String priorRemark() {
    if (ofPrior().isEmpty()) {
      return "The gain from learning the prior is not measured: that takes a learned and a fixed"
          + " prior in one run. What a method gains over chance at order 1 is not the order's.";
    }
    return ("The prior's gain sets %s against %s, the best fixed prior, both at order 1%s. The"
            + " other gains keep the prior the same.")
        .formatted(
            bestAtOne(true).orElseThrow().method(),
            bestAtOne(false).orElseThrow().method(),
            ofTime().isPresent() ? " with rows alone" : "");
  }

  private Optional<Result> bestAtOne(boolean learned) {
    return alone.methods().stream()
        .filter(method -> evidence.learns(method) == learned)
        .min(Comparator.comparingDouble(method -> atOne(method).value()));
  }

  private Gain between(Decibels reference, Decibels achieved) {
    return Gain.between(reference, achieved, precision);
  }

  private static Decibels atOne(Result method) {
    return method.overall().errorAtOrderOne().orElseThrow();
  }
}
