package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gfrft.core.Result;
import org.gfrft.report.page.Figures;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.study.Gain.Verdict;
import org.gfrft.report.sweep.ResultsAtK;

/**
 * A comparison in a sentence or two. It names the marked row of the table, says which part of the
 * table it speaks of, and claims of the order only what holds for the best method.
 */
record Headline(ReportData data, LeaderGains gains) {
  String text() {
    ResultsAtK atK = data.first();
    Optional<String> baselineWins = baselineWins(atK);
    String method = baselineWins.isPresent() ? atK.leader().method() : "it";
    String claim = baselineWins.orElseGet(() -> methodWins(atK)) + "; " + orderClause(method) + ".";
    String scope = scope();
    return (scope.isEmpty()
            ? (baselineWins.isPresent() ? capital(claim) : claim)
            : "With " + scope + ": " + claim)
        + time();
  }

  private String scope() {
    boolean severalCounts = data.run().eachK().size() > 1;
    boolean perSignal = data.view().perSignal() && data.names().size() > 1;
    return PlainText.commas(
        data.sweep().title(data.run()),
        severalCounts ? "K = " + data.first().samples() : "",
        perSignal ? "all signals together" : "");
  }

  private Optional<String> baselineWins(ResultsAtK atK) {
    Result winner = atK.winner();
    if (winner.kind() == Result.Kind.BASELINE) {
      boolean clear = gains.over(winner).verdict() == Verdict.LOSS;
      return Optional.of(
          "the baseline "
              + winner.method()
              + (clear ? " beats every method" : " is just ahead of every method"));
    }
    return gains.over(atK.chance()).value() < 0
        ? Optional.of("no method beats chance")
        : Optional.empty();
  }

  private String methodWins(ResultsAtK atK) {
    Result leader = atK.leader();
    List<Result> others =
        atK.methods().stream().filter(other -> !other.method().equals(leader.method())).toList();
    if (others.isEmpty()) {
      return leader.method() + " is the only method tried";
    }
    boolean tied = others.stream().anyMatch(other -> gains.over(other).verdict() == Verdict.NONE);
    boolean learningGains = data.learns(leader) && isClear(gains.ofPrior());
    return leader.method()
        + (tied ? " ties for best" : " does best")
        + (learningGains ? ", thanks to the history" : "");
  }

  private String orderClause(String method) {
    Gain gain = gains.ofOrder();
    List<String> finer = new ArrayList<>();
    finer("plane", method, gains.ofPlanes()).ifPresent(finer::add);
    finer("tile", method, gains.ofTiles()).ifPresent(finer::add);
    if (!finer.isEmpty() && gain.verdict() != Verdict.CLEAR) {
      return String.join(" and ", finer);
    }
    if (data.comparison().orders().length == 1) {
      return "only order 1 was tried";
    }
    String order =
        "order " + Figures.order(data.first().leader().overall().bestOrder().orElseThrow());
    finer.add(
        0,
        switch (gain.verdict()) {
          case NONE, LOSS -> "order 1 suits " + method + " best";
          case UNCERTAIN -> "what the fractional order gives " + method + " could be luck";
          case NEGLIGIBLE -> "the fractional order adds next to nothing to " + method;
          case CLEAR ->
              Double.isInfinite(gain.value())
                  ? order + " makes " + method + " exact"
                  : order
                      + " gives "
                      + method
                      + " "
                      + Figures.decibels(gain.value())
                      + " over order 1"
                      + gain.caveat();
        });
    return String.join(", and ", finer);
  }

  private Optional<String> finer(String part, String method, Optional<Gain> gain) {
    return gain.filter(g -> g.verdict() == Verdict.CLEAR && g.value() > gains.ofOrder().value())
        .map(
            g ->
                "an order for each "
                    + part
                    + " gives "
                    + method
                    + " "
                    + Figures.decibels(g.value())
                    + g.caveat());
  }

  private String time() {
    return gains
        .ofTime()
        .map(
            gain ->
                " "
                    + capital(gains.blocks())
                    + switch (gain.verdict()) {
                      case CLEAR -> " gain " + Figures.decibels(gain.value()) + gain.caveat() + ".";
                      case LOSS -> " lose " + Figures.decibels(-gain.value()) + ".";
                      default -> " make no clear difference.";
                    })
        .orElse("");
  }

  private static boolean isClear(Optional<Gain> gain) {
    return gain.filter(found -> found.verdict() == Verdict.CLEAR).isPresent();
  }

  private static String capital(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
