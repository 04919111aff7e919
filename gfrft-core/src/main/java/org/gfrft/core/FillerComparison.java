package org.gfrft.core;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.context.PluginRefusal;
import org.gfrft.core.fill.Unsuited;
import org.gfrft.core.fill.sensor.ValueRange;
import org.gfrft.core.input.Inputs;
import org.gfrft.core.input.Notes;

/**
 * Scores fillers one by one, from {@link Filling#comparison}. Without named fillers it scores the
 * default blend and every installed one. A filler that does not suit a case is left out of it, with
 * a note. It is meant for one thread.
 *
 * @since 1.1
 */
public final class FillerComparison {
  private final Filling filling;
  private final Matrix table;
  private List<Choice> fillers;
  private final boolean named;
  private final ValueRange quantity;
  private final int[] inTimeOrder;
  private final long seed;
  private final DoubleConsumer progress;
  private final Notes notes = new Notes();
  private boolean withDefault;

  FillerComparison(
      Filling filling,
      Matrix table,
      List<Choice> named,
      List<Choice> installed,
      ValueRange quantity,
      Optional<double[]> times,
      long seed,
      DoubleConsumer progress) {
    this.filling = filling;
    this.table = table;
    this.named = !named.isEmpty();
    this.fillers = named.isEmpty() ? installed : named;
    this.quantity = quantity;
    this.seed = seed;
    this.progress = progress;
    withDefault = named.isEmpty();
    inTimeOrder = sortedBy(row -> times.map(all -> all[row]).orElse(0.0));
  }

  private int[] sortedBy(IntToDoubleFunction key) {
    return IntStream.range(0, table.rows())
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(row -> row)
        .toArray();
  }

  /** Scores the default blend beside the named fillers, or alone if none was named. */
  public FillerComparison withDefault() {
    withDefault = true;
    fillers = named ? fillers : List.of();
    return this;
  }

  /**
   * Scores the estimates of the table's own gaps.
   *
   * @param truth a table of the same shape, with NaN where a gap is not to be scored
   */
  public List<FillerScore> against(Matrix truth) {
    if (Inputs.withGaps("truth", truth, table.columns()).rows() != table.rows()) {
      throw new BadInputException(
          "the truth has " + truth.rows() + " rows, but the table has " + table.rows());
    }
    return scores(table, truth, Optional.empty(), OptionalDouble.empty());
  }

  /**
   * Scores the estimates of readings hidden for the purpose. The filling's seed picks them.
   *
   * @param rate the share of the readings to hide, between 0 and 1
   */
  public List<FillerScore> hiding(Hiding pattern, double rate) {
    if (!(rate > 0 && rate < 1)) {
      throw new BadInputException("a rate lies between 0 and 1, not " + rate);
    }
    Matrix holed =
        pattern
            .apply(table.selectRows(inTimeOrder), rate, seed)
            .selectRows(sortedBy(rank -> inTimeOrder[rank]));
    return scores(holed, table, Optional.of(pattern), OptionalDouble.of(rate));
  }

  /** Returns what the user should know about the scores so far. */
  public List<String> notes() {
    return notes.toList();
  }

  private List<FillerScore> scores(
      Matrix holed, Matrix truth, Optional<Hiding> hiding, OptionalDouble rate) {
    String where = hiding.map(pattern -> pattern + " at " + rate.orElseThrow() + ": ").orElse("");
    List<Optional<Choice>> all =
        Stream.concat(
                Stream.of(Optional.<Choice>empty()).filter(blend -> withDefault),
                fillers.stream().map(Optional::of))
            .toList();
    List<FillerScore> scores = new ArrayList<>();
    for (int k = 0; k < all.size(); k++) {
      int before = k;
      long start = System.nanoTime();
      try {
        FilledTable filled =
            filling.fill(
                holed,
                all.get(k).stream().toList(),
                true,
                done -> progress.accept((before + done) / all.size()));
        scores.add(
            new FillerScore(
                all.get(k),
                hiding,
                rate,
                filled,
                truth,
                quantity,
                Duration.ofNanos(System.nanoTime() - start)));
        filled.notes().stream()
            .filter(note -> all.get(before).isEmpty())
            .forEach(note -> notes.accept(where + note));
      } catch (Unsuited | PluginRefusal refusal) {
        if (named && refusal instanceof PluginRefusal) {
          throw refusal;
        }
        notes.accept(where + refusal.getMessage());
      }
    }
    if (scores.stream().anyMatch(score -> score.cells() == 0)) {
      throw new BadInputException(where + "no gap that was filled has a true value to score");
    }
    return List.copyOf(scores);
  }
}
