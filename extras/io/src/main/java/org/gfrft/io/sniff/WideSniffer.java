package org.gfrft.io.sniff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.sniff.TableLayout.Shape;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.TimeColumns;
import org.gfrft.io.time.TimeSearch;

/** The roles of the columns of a table that has a row for each signal. */
final class WideSniffer {
  private static final Hint IF_A_MARKER =
      Hint.of(
          "say {} if they mark gaps, and {} if they name nodes", Remedy.MISSING, Remedy.ID_COLUMN);
  private static final Hint IF_IDS =
      Hint.of(
          "keep one with {} COLUMN=CELL, and {} names the nodes' column",
          Remedy.WHERE,
          Remedy.ID_COLUMN);
  private static final Verdict READING = Verdict.obvious(Role.READING, "it holds numbers");
  private static final Verdict NODE = Verdict.obvious(Role.READING, "a node has this name");

  private final Sample sample;
  private final HeaderRows levels;

  private final Optional<Set<Column>> sensors;
  private final Optional<Integer> labels;
  private final BitSet ofNodes = new BitSet();
  private final boolean wantsIds;
  private final TimeColumns time;
  private final Verdict[] roles;

  /**
   * Studies a table.
   *
   * @param units the unit in the cells of some columns
   */
  WideSniffer(Sample sample, HeaderRows levels, Map<Integer, String> units) {
    this.sample = sample;
    this.levels = levels;

    this.sensors = sample.sensors();
    this.labels = sample.settings.labels().peek();
    List<String> names = sample.table.names();
    this.wantsIds =
        sample.table.header().isPresent()
            && sample.settings.byPosition().peek().isEmpty()
            && sample.demand.wantsIds(names);
    int[] nodeOf =
        wantsIds
            ? Ids.match(sample.demand.nodes(), names, sample.table.origin().silent())
            : new int[0];
    IntStream.range(labels.orElse(0), nodeOf.length)
        .filter(k -> nodeOf[k] >= 0 && !sample.table.isIndex(k))
        .forEach(ofNodes::set);
    this.time = sample.time(column -> sample.isStudied(column) && settled(column).isEmpty());
    this.roles = sample.columns.stream().map(this::verdict).toArray(Verdict[]::new);
    units.forEach(
        (column, unit) -> {
          if (column < roles.length && roles[column].role() == Role.READING) {
            roles[column] =
                Verdict.guessed(Role.READING, "it has numbers in " + Origin.quote(unit));
          }
        });
    if (!namesNodes() && sensors.isEmpty() && labels.isEmpty()) {
      makeTheCountFit();
    }
  }

  /** Returns whether the header names nodes of the graph. */
  boolean namesNodes() {
    return !ofNodes.isEmpty();
  }

  /** Returns whether there is a column of readings for each node. */
  boolean fits() {
    return Ids.isOneEach(sample.demand.counted(), having(Role.READING).size());
  }

  /** Returns whether the graph, or the user, confirms which columns hold readings. */
  boolean fitsKnownNodes() {
    boolean byCount =
        sample.demand.takesAnyNodes()
            ? labels.isPresent()
            : !wantsIds || !sample.demand.ids().isEmpty();
    return namesNodes() || (byCount && fits());
  }

  private List<Column> having(Role role) {
    return sample.where(column -> roles[column.index()].role() == role);
  }

  /** Returns the role of a column that cannot hold the time. */
  private Optional<Verdict> settled(Column column) {
    int index = column.index();
    if (levels.otherKinds().contains(index)) {
      return Optional.of(Verdict.obvious(Role.UNUSED, "it has another kind of readings"));
    } else if (sensors.isPresent()
        ? sensors.get().contains(column)
        : !namesNodes() && index >= labels.orElse(index + 1)) {
      return Optional.of(Verdict.given(Role.READING));
    }
    return Optional.of(sensors.isPresent() ? Verdict.given(Role.LABEL) : NODE)
        .filter(any -> ofNodes.get(index));
  }

  private Verdict verdict(Column column) {
    Verdict numbers = namesNodes() ? TableLayout.STRANGER : READING;
    Optional<Verdict> settled = settled(column);
    if (time.columns().contains(column.index())) {
      return sample.verdictOn(time);
    } else if (settled.isPresent() || sensors.isPresent() || column.index() < labels.orElse(0)) {
      return settled.orElse(Verdict.given(Role.LABEL));
    } else if (!sample.isStudied(column)) {
      return numbers;
    } else if (sample.table.isIndex(column.index())) {
      return Verdict.obvious(Role.LABEL, "it is the table's index");
    } else if (TimeSearch.isDate(column)) {
      return Verdict.obvious(Role.LABEL, "it holds other times");
    } else if (sample.isText(column)) {
      return text(column);
    }
    long filled = column.numbers().count();
    if (filled == 0) {
      return Sample.isNamedLabel(column) || column.is(Vocabulary.TIME)
          ? Verdict.obvious(Role.LABEL, "it is empty, under such a name")
          : numbers;
    } else if (!Vocabulary.namesLabel(column.name())) {
      return numbers;
    } else if (column.counts() || (column.is(Vocabulary.TIME) && time.columns().isEmpty())) {
      return Verdict.obvious(Role.LABEL, "its name and its cells say so");
    } else if (column.is(Vocabulary.ROW_NAME, Vocabulary.CALENDAR)
        && column.isWhole()
        && filled == sample.rows.size()) {
      return Verdict.aboutSensors(Role.LABEL, "it has whole numbers under such a name");
    }
    return namesNodes()
        ? numbers
        : Verdict.aboutSensors(Role.READING, "despite its name, its numbers count nothing");
  }

  /** Text may tell apart rows that must not be mixed, or be a sensor's words for a gap. */
  private Verdict text(Column column) {
    String words = Origin.list(column.words().distinct().limit(5).toList());
    List<Column> key = sample.at(time.columns());
    boolean open = !column.is(Vocabulary.QUANTITY);
    if (open
        && !key.isEmpty()
        && Column.repeats(Stream.concat(key.stream(), Stream.of(column)).toList())
            < Column.repeats(key)) {
      String title = new ColumnNames(sample.table.names()).title(column.index());
      return Verdict.guessed(
          Role.LABEL, "rows of the same time differ in " + title + " (" + words + ")", IF_IDS);
    }
    open &=
        sample.demand.takesAnyNodes()
            && !Sample.isNamedLabel(column)
            && !Vocabulary.namesLabel(column.name());
    return open
            && (column.repeats()
                || Sample.hasMarkers(column)
                || column.cells().anyMatch(cell -> Character.isDigit(cell.charAt(0))))
        ? Verdict.guessed(Role.LABEL, "it holds " + words, IF_A_MARKER)
        : Verdict.obvious(Role.LABEL, "it holds text");
  }

  /** The number of nodes may show an index without a name, or a sensor among the labels. */
  private void makeTheCountFit() {
    List<Column> readings = having(Role.READING);
    int lacking = sample.demand.counted().allIds().size() - readings.size();
    boolean uncounted = sample.demand.takesAnyNodes();
    if (readings.size() > 1
        && (uncounted || !fits())
        && Ids.isOneEach(sample.demand.counted(), readings.size() - 1L)) {
      Column first = readings.get(0);
      // As in t, n0, n1, ….
      boolean oddOneOut =
          readings.size() > 2
              && readings.stream()
                  .allMatch(one -> one.name().matches(".*\\d") != one.equals(first));
      if (first.counts()
          && (uncounted ? oddOneOut && first.index() == 0 : oddOneOut || risesEvenly(first))) {
        roles[first.index()] = Verdict.aboutSensors(Role.LABEL, "it counts, unlike the others");
      }
    }
    List<Column> doubtful = new ArrayList<>(having(Role.LABEL));
    doubtful.removeIf(TimeSearch::isDate);
    doubtful.removeIf(
        one ->
            sample.table.isNamedLikeLabels(one.index())
                && (sample.isText(one)
                    || !one.is(Vocabulary.TIME_OR_SENSOR, Vocabulary.COUNT_OR_SENSOR)));
    if (!fits() && lacking > 0 && lacking <= doubtful.size()) {
      for (Column one : doubtful.subList(doubtful.size() - lacking, doubtful.size())) {
        roles[one.index()] = Verdict.aboutSensors(Role.READING, "the nodes need one more");
      }
    }
  }

  private boolean risesEvenly(Column column) {
    double[] x = column.numbers().limit(Top.ROWS).toArray();
    return x.length < 3
        ? x.length == 2 && sample.table.isCounter(column.index())
        : IntStream.range(2, x.length)
            .allMatch(i -> Math.abs(x[i] - x[i - 1] - (x[1] - x[0])) < 1e-3 * (x[1] - x[0]));
  }

  TableLayout layout() {
    levels.requireOneKind();
    List<Column> labelled = having(Role.LABEL);
    for (Column one : labelled) {
      if (ofNodes.get(one.index()) && !sample.demand.cut()) {
        String cause = "the sensors that were named leave out the node " + Origin.quote(one.name());
        Hint hint = Hint.of("{} leaves it out of the graph too", Remedy.TABLE_NODES);
        throw sample.table.origin().refusal(cause, hint);
      }
    }
    Predicate<Column> open =
        one ->
            sample.demand.takesAnyNodes()
                && !roles[one.index()].equals(Verdict.given(Role.LABEL))
                && !sample.table.isIndex(one.index());
    List<Integer> wordsOnly =
        Column.indexes(
            labelled.stream()
                .filter(open)
                .filter(one -> one.numbers().findAny().isEmpty() && Sample.hasMarkers(one))
                .toList());
    String reason = namesNodes() ? "its header names the nodes" : "no column names nodes";
    return new TableLayout(sample.table, Shape.WIDE, reason, List.of(roles), time, "", wordsOnly);
  }
}
