package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gfrft.core.Decibels;
import org.gfrft.core.Result;
import org.gfrft.core.Score;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Finding;
import org.gfrft.report.page.Precision;
import org.gfrft.report.render.Controls;
import org.gfrft.report.study.Gain.Verdict;
import org.gfrft.report.sweep.ResultsAtK;
import org.gfrft.report.sweep.RunSetting;

/** Says which method is best in the leading run, by how much, and how far to believe it. */
final class StudyFinding {
  static final String GENERATED =
      "The signals are generated, so they show how a method works, not what it gains on real data.";

  private final ReportData data;
  private final Controls controls;
  private final ResultsAtK atK;
  private final Result leader;
  private final Precision precision;
  private final LeaderGains gains;

  StudyFinding(ReportData data, Controls controls) {
    this.data = data;
    this.controls = controls;
    atK = data.first();
    leader = atK.leader();
    precision = atK.precision();
    gains = new LeaderGains(data);
  }

  static Finding ofZeroSignal(Controls controls) {
    return new Finding(
        "There is nothing to reconstruct.",
        "Every signal is zero after normalising, as a constant one is once its mean is taken out ("
            + controls.keepMean()
            + " keeps it), so no gain means anything here.",
        List.of(),
        List.of());
  }

  Finding finding() {
    return precision.isZeroSignal()
        ? ofZeroSignal(controls)
        : new Finding(new Headline(data, gains).text(), summary(), gains.figures(), remarks());
  }

  private String summary() {
    Score score = leader.overall();
    return "With K = %s, the best method is %s under the filter %s. It leaves %s at order %s%s%s."
        .formatted(
            atK.samples(),
            leader.method(),
            leader.filter().orElseThrow(),
            precision.words(score.bestError().value()),
            order(leader),
            finer("plane", score.errorWithPlaneOrders()),
            finer("tile", score.errorWithTileOrders()));
  }

  private String finer(String part, Optional<Decibels> error) {
    return error
        .map(level -> ", and " + precision.words(level.value()) + " with an order for each " + part)
        .orElse("");
  }

  private List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    remarks.add(origin());
    remarks.add(
        "The best method and order were picked with the true signal in view, as in the paper. That"
            + " suits an encoder, but flatters them where the signal is unknown.");
    remarks.addAll(gains.remarks());
    greatestOrderGain().ifPresent(remarks::add);
    if (atK.baseline().isEmpty()) {
      remarks.add("No baseline was run.");
    } else if (!data.readsNodes()) {
      remarks.add(
          "Each sample of a method mixes many nodes, while a baseline reads only K nodes. Chance is"
              + " what K random mixtures leave.");
    }
    if (data.comparison().trials() == 1
        && (data.run().setup().isNoisy() || atK.baseline().isPresent())) {
      remarks.add(
          "This is a single trial. For intervals, repeat the draws with "
              + controls.trials()
              + ".");
    }
    if (data.sweep().runs().size() > 1) {
      remarks.add(
          "Of the runs on the first one's signals and noise, this one does best. The curves against"
              + " K, the theory, the spectra and the maps are its own.");
    }
    return remarks;
  }

  private String origin() {
    if (data.run().generated()) {
      return GENERATED;
    }
    String read =
        "The signals are readings from " + data.run().setup().words(List.of(RunSetting.DATA));
    if (!data.hasHistory()) {
      return read + ".";
    }
    return data.seen() == 0
        ? read + ", unseen in the history."
        : "%s. The history holds %s of them too, so what learns from it looks better than it is."
            .formatted(read, data.seen());
  }

  private Optional<String> greatestOrderGain() {
    return atK.methods().stream()
        .filter(method -> orderGain(method).verdict() == Verdict.CLEAR)
        .filter(method -> atK.level(method) < atK.level(atK.chance()))
        .filter(method -> orderGain(method).value() > orderGain(leader).value())
        .max(Comparator.comparingDouble(method -> orderGain(method).value()))
        .map(
            method ->
                "The order matters more to %s under %s: %s at order %s, where it leaves %s."
                    .formatted(
                        method.method(),
                        method.filter().orElseThrow(),
                        orderGain(method).inWords(),
                        order(method),
                        precision.words(method.overall().bestError().value())));
  }

  private Gain orderGain(Result method) {
    return Gain.ofOrder(method.overall(), precision);
  }

  private static String order(Result method) {
    return Figures.order(method.overall().bestOrder().orElseThrow());
  }
}
