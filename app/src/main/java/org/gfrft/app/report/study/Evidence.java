package org.gfrft.app.report.study;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.app.cli.NamedSignals;
import org.gfrft.app.cli.StudyOptions.Subject;
import org.gfrft.app.render.PlainText;
import org.gfrft.core.Comparison;
import org.gfrft.core.Result;
import org.gfrft.core.Study;

/**
 * A comparison, with the means to run variants of it.
 *
 * @param studies starts a study with the comparison's methods and settings
 * @param learning the names of the priors that learn from history
 * @param readsNodes whether the methods' samples are readings at nodes, as the baselines' are
 */
public record Evidence(
    Subject subject,
    Comparison comparison,
    Function<Subject, Study> studies,
    Set<String> learning,
    boolean readsNodes,
    boolean noisy) {

  /** Further studies take as many signals as make this many values. */
  private static final int MOST_VALUES = 150_000;

  public int nodes() {
    return comparison.signals().columns();
  }

  public List<String> names() {
    return subject.signals().names();
  }

  /** Returns each K, in the order of the flag. */
  public List<Integer> counts() {
    return comparison.results().stream().map(Result::samples).distinct().toList();
  }

  /** Returns the results at the first K, which the report leads with. */
  Contest first() {
    return Contest.at(comparison, counts().get(0));
  }

  boolean learns(Result method) {
    return learning.contains(method.method().split("[:/]", 2)[0]);
  }

  /** Starts a further study, of evenly spaced signals if there are many. */
  Study again() {
    int[] rows =
        IntStream.range(0, affordable())
            .map(i -> (int) ((long) i * names().size() / affordable()))
            .toArray();
    NamedSignals some =
        new NamedSignals(
            subject.signals().values().selectRows(rows),
            Arrays.stream(rows).mapToObj(names()::get).toList());
    return studies.apply(
        new Subject(subject.inputs(), subject.network(), subject.gfrft(), some, subject.history()));
  }

  /** Returns a sentence on the signals of {@link #again}, or nothing if they are all. */
  String thinning() {
    return affordable() == names().size()
        ? ""
        : " To save time this covers %s, evenly spaced among the %s."
            .formatted(PlainText.count(affordable(), "signal"), names().size());
  }

  private int affordable() {
    return Math.min(names().size(), MOST_VALUES / nodes());
  }
}
