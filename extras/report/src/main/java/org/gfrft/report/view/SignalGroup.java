package org.gfrft.report.view;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.ErrorTerms;
import org.gfrft.core.Explanation;
import org.gfrft.core.Result;
import org.gfrft.core.Score;

/** One signal, or all of them together. */
record SignalGroup(String name, int index) {
  private static final SignalGroup ALL = new SignalGroup("all", -1);

  /** Returns each signal, and then all together if there are several. */
  static List<SignalGroup> forRecords(List<String> names) {
    List<SignalGroup> groups = each(names);
    if (names.size() > 1) {
      groups.add(ALL);
    }
    return groups;
  }

  static List<SignalGroup> forTable(List<String> names, boolean perSignal) {
    return perSignal || names.size() == 1 ? each(names) : List.of(ALL);
  }

  /** Returns "signal 4" or "26 signals", for a caption. */
  static String describe(List<String> names) {
    return names.size() == 1 ? "signal " + names.get(0) : names.size() + " signals";
  }

  private static List<SignalGroup> each(List<String> names) {
    List<SignalGroup> groups = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      groups.add(new SignalGroup(names.get(i), i));
    }
    return groups;
  }

  String title() {
    return index < 0 ? "all signals" : "signal " + name;
  }

  Score score(Result result) {
    return index < 0 ? result.overall() : result.score(index);
  }

  List<ErrorTerms> terms(Explanation explanation) {
    return index < 0 ? explanation.overall() : explanation.terms(index);
  }

  /** Returns the mean ‖x‖² of its signals, which is the error of no samples. */
  double energy(Matrix signals) {
    Matrix own = index < 0 ? signals : signals.selectRows(index);
    return Vectors.squaredNorm(own.toArray()) / own.rows();
  }
}
