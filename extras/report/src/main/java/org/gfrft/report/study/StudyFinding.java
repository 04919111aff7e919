package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gfrft.core.Result;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Finding;
import org.gfrft.report.page.Finding.Figure;
import org.gfrft.report.page.Precision;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.study.Gain.Verdict;
import org.gfrft.report.sweep.Contest;

/** Says which method is best at one K, by how much, and how far to believe it. */
final class StudyFinding {
  private final Evidence evidence;
  private final Contest contest;
  private final Result leader;
  private final Precision precision;
  private final Optional<HistoryGains> history;

  StudyFinding(Evidence evidence, Contest contest) {
    this.evidence = evidence;
    this.contest = contest;
    leader = contest.leader();
    precision = contest.precision();
    history =
        evidence.hasHistory() ? Optional.of(new HistoryGains(evidence, contest)) : Optional.empty();
  }

  /** Returns the finding, whose summary ends with the given sentences. */
  Finding finding(String more) {
    if (precision.isSilent()) {
      return new Finding(
          "There is nothing to reconstruct.",
          "Every signal is zero after normalising, as a constant one is once its mean is taken out"
              + " ("
              + evidence.controls().keepMean()
              + " keeps it), so no gain means anything here.",
          List.of(),
          List.of());
    }
    return new Finding(
        ranking() + "; " + orderClause() + ".", summary() + more, figures(), remarks());
  }

  private String ranking() {
    if (contest.baseline().filter(this::beatsLeader).isPresent()) {
      return "The baseline " + contest.baseline().orElseThrow().method() + " beats every method";
    }
    if (over(contest.chance()).value() < 0) {
      return "No method beats chance";
    }
    boolean learningPays =
        evidence.learns(leader)
            && history
                .flatMap(HistoryGains::ofPrior)
                .map(Gain::verdict)
                .equals(Optional.of(Verdict.CLEAR));
    return leader.method()
        + (contest.methods().size() == 1 ? " is the only method tried" : " does best")
        + (learningPays ? ", thanks to the history" : "");
  }

  private boolean beatsLeader(Result other) {
    return over(other).verdict() == Verdict.LOSS;
  }

  private String orderClause() {
    Gain gain = orderGain(leader);
    if (evidence.comparison().orders().length == 1) {
      return "only order 1 was tried";
    }
    String order = "order " + order(leader);
    return switch (gain.verdict()) {
      case NONE, LOSS -> "no order improves on order 1";
      case UNCERTAIN -> "the gain from the fractional order could be luck";
      case NEGLIGIBLE -> "the fractional order adds next to nothing";
      case CLEAR ->
          Double.isInfinite(gain.value())
              ? order + " makes it exact"
              : order + " gains " + Figures.decibels(gain.value()) + " over order 1";
    };
  }

  private String summary() {
    return "With K = %s, the best method is %s under the filter %s. It leaves %s at order %s."
        .formatted(
            contest.samples(),
            leader.method(),
            leader.filter().orElseThrow(),
            precision.words(leader.overall().bestError().value()),
            order(leader));
  }

  private List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    history.flatMap(HistoryGains::priorFigure).ifPresent(figures::add);
    figures.add(orderGain(leader).figure("Best order over order 1"));
    history.flatMap(HistoryGains::orderFigure).ifPresent(figures::add);
    contest
        .baseline()
        .map(best -> over(best).figure("Over the best baseline, " + best.method()))
        .ifPresent(figures::add);
    figures.add(over(contest.chance()).figure("Over chance"));
    return figures;
  }

  private List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "The best method and order were picked with the true signal in view, as in the paper. That"
            + " suits an encoder, but flatters them where the signal is unknown.");
    history.map(HistoryGains::remark).ifPresent(remarks::add);
    greatestOrderGain().ifPresent(remarks::add);
    if (contest.baseline().isEmpty()) {
      remarks.add("No baseline was run.");
    } else if (!evidence.readsNodes()) {
      remarks.add(
          "Each sample of a method mixes all nodes, while a baseline reads only K nodes. Chance is"
              + " what K random mixtures leave.");
    }
    if (evidence.comparison().trials() == 1
        && (evidence.noisy() || contest.baseline().isPresent())) {
      remarks.add(
          "This is a single trial. For intervals, repeat the draws with "
              + evidence.controls().trials()
              + ".");
    }
    evidence.counts().stream()
        .skip(1)
        .map(count -> new StudyFinding(evidence, Contest.at(evidence.comparison(), count)))
        .forEach(other -> remarks.add(other.inBrief()));
    return remarks;
  }

  private Optional<String> greatestOrderGain() {
    return contest.methods().stream()
        .filter(method -> orderGain(method).verdict() == Verdict.CLEAR)
        .filter(
            method ->
                method.overall().bestError().value()
                    < contest.chance().overall().bestError().value())
        .filter(method -> orderGain(method).value() > orderGain(leader).value())
        .max(Comparator.comparingDouble(method -> orderGain(method).value()))
        .map(
            method ->
                "The order matters more to %s under %s: %s at order %s, where it leaves %s."
                    .formatted(
                        method.method(),
                        method.filter().orElseThrow(),
                        orderGain(method).amount(),
                        order(method),
                        precision.words(method.overall().bestError().value())));
  }

  private String inBrief() {
    return "%s Gains: %s over order 1, %s%s over chance."
        .formatted(
            summary(),
            orderGain(leader).inWords(),
            contest
                .baseline()
                .map(b -> over(b).inWords() + " over " + b.method() + ", ")
                .orElse(""),
            over(contest.chance()).inWords());
  }

  private Gain orderGain(Result method) {
    return Gain.ofOrder(method.overall(), precision);
  }

  private Gain over(Result other) {
    return Gain.between(other.overall().bestError(), leader.overall().bestError(), precision);
  }

  private static String order(Result method) {
    return Figures.typeset(PlainText.order(method.overall().bestOrder().orElseThrow()));
  }
}
