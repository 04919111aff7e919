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
import org.gfrft.report.sweep.ResultsAtK;
import org.gfrft.report.sweep.RunSetting;

/**
 * What the prior, time and the order each gain for the leading method, with the others held still.
 * The prior's gain is taken with rows alone at order 1, and time's at order 1.
 */
final class LeaderGains {
  private final ReportData data;
  private final ResultsAtK atK;
  private final ResultsAtK alone;
  private final Result leader;
  private final Precision precision;

  LeaderGains(ReportData data) {
    this.data = data;
    atK = data.first();
    alone = data.run().rowsAlone().map(rows -> ResultsAtK.at(rows, atK.samples())).orElse(atK);
    leader = atK.leader();
    precision = atK.precision();
  }

  /** Returns the best learned prior's gain over the best fixed one. */
  Optional<Gain> ofPrior() {
    return bestAtOne(true)
        .flatMap(learned -> bestAtOne(false).map(fixed -> between(atOne(fixed), atOne(learned))));
  }

  Optional<Gain> ofTime() {
    return data.run().alone(leader).map(rows -> between(atOne(rows), atOne(leader)));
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
    return between(ResultsAtK.least(other.overall()), ResultsAtK.least(leader.overall()));
  }

  List<Figure> figures() {
    return Stream.of(
            ofPrior().map(gain -> gain.figure("From learning the prior")),
            ofTime().map(gain -> gain.figure("From time: " + blocks())),
            Optional.of(ofOrder().figure("Best order over order 1")),
            historyOrder(),
            ofPlanes().map(gain -> gain.figure("An order for each plane over order 1")),
            ofTiles().map(gain -> gain.figure("An order for each tile over order 1")),
            atK.baseline()
                .map(best -> over(best).figure("Over the best baseline, " + best.method())),
            Optional.of(over(atK.chance()).figure("Over chance")))
        .flatMap(Optional::stream)
        .toList();
  }

  String blocks() {
    return data.run().setup().words(List.of(RunSetting.BLOCK));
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
    if (data.hasHistory()) {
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
    atK.methods().stream()
        .min(Comparator.comparingDouble(method -> atOne(method).value()))
        .filter(other -> between(atOne(leader), atOne(other)).verdict() == Gain.Verdict.CLEAR)
        .map(
            other ->
                "At order 1, %s under %s does best. Over that, the best method gains %s."
                    .formatted(
                        other.method(),
                        other.filter().orElseThrow(),
                        between(atOne(other), ResultsAtK.least(leader.overall())).inWords()))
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
        .filter(method -> data.learns(method) == learned)
        .min(Comparator.comparingDouble(method -> atOne(method).value()));
  }

  private Gain between(Decibels reference, Decibels achieved) {
    return Gain.between(reference, achieved, precision);
  }

  private static Decibels atOne(Result method) {
    return method.overall().errorAtOrderOne().orElseThrow();
  }
}
