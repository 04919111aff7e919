package org.gfrft.report.sweep;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gfrft.core.Decibels;
import org.gfrft.core.Score;

/** One comparison for each combination of settings. Most often there is just one. */
public final class Sweep {
  private final List<SweepRun> runs;
  private final List<RunSetting> varying;

  public Sweep(List<SweepRun> runs) {
    this.runs = List.copyOf(runs);
    this.varying = findVarying();
  }

  public List<SweepRun> runs() {
    return runs;
  }

  /** Returns the settings that tell the runs apart. */
  public List<RunSetting> varying() {
    return varying;
  }

  private List<RunSetting> findVarying() {
    boolean severalData = varies(RunSetting.DATA);
    return Arrays.stream(RunSetting.values())
        .filter(
            setting ->
                (severalData && setting.isOfData()) ? variesInData(setting) : varies(setting))
        .toList();
  }

  private boolean varies(RunSetting setting) {
    return count(List.of(setting)) > 1;
  }

  private boolean variesInData(RunSetting setting) {
    return count(List.of(RunSetting.DATA, setting)) > count(List.of(RunSetting.DATA));
  }

  private long count(List<RunSetting> settings) {
    return runs.stream().map(run -> run.setup().words(settings)).distinct().count();
  }

  /** Returns what tells a run from the others, which is nothing if it is alone. */
  public String title(SweepRun run) {
    return run.setup().words(varying());
  }

  /** Returns the runs that differ in one setting alone, by the words for what they share. */
  public Map<String, List<SweepRun>> along(RunSetting setting) {
    List<RunSetting> others = varying().stream().filter(other -> other != setting).toList();
    return runs.stream()
        .collect(
            groupingBy(run -> run.setup().words(others), LinkedHashMap::new, Collectors.toList()));
  }

  /** Returns the run that a report shows in full: the best of those on the first run's problem. */
  public SweepRun lead() {
    return runs.stream()
        .filter(runs.get(0)::isComparableWith)
        .min(Comparator.comparingDouble(run -> run.first().level(run.first().winner())))
        .orElseThrow();
  }

  /** Returns whether any run's method has a score with the given part. */
  public boolean has(Function<Score, Optional<Decibels>> part) {
    return runs.stream()
        .flatMap(run -> run.comparison().results().stream())
        .anyMatch(result -> part.apply(result.overall()).isPresent());
  }

  public boolean hasBlocks() {
    return runs.stream().anyMatch(run -> run.rowsAlone().isPresent());
  }

  public boolean hasTrials() {
    return runs.stream().anyMatch(run -> run.comparison().trials() > 1);
  }

  /**
   * Returns the runs' notes. One that does not hold for all is led by the settings where it does.
   */
  public List<String> notes() {
    Map<String, List<SweepRun>> holders = new LinkedHashMap<>();
    for (SweepRun run : runs) {
      for (String note : run.comparison().notes()) {
        holders.computeIfAbsent(note, unseen -> new ArrayList<>()).add(run);
      }
    }
    List<String> notes = new ArrayList<>();
    holders.forEach(
        (note, some) ->
            titles(some).forEach(title -> notes.add(title.isEmpty() ? note : title + ": " + note)));
    return notes;
  }

  /** Returns the settings that some runs share, if no other run does, and else each one's title. */
  private List<String> titles(List<SweepRun> some) {
    Setup first = some.get(0).setup();
    List<RunSetting> shared =
        varying().stream()
            .filter(s -> some.stream().allMatch(run -> run.setup().text(s).equals(first.text(s))))
            .toList();
    String words = first.words(shared);
    long matching = runs.stream().filter(run -> run.setup().words(shared).equals(words)).count();
    return matching == some.size() ? List.of(words) : some.stream().map(this::title).toList();
  }
}
