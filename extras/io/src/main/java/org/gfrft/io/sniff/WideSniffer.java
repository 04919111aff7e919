package org.gfrft.io.sniff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.sniff.TableLayout.Premise;
import org.gfrft.io.sniff.TableLayout.Shape;
import org.gfrft.io.source.Origin;

/** The roles of the columns of a table that has a row for each signal. */
final class WideSniffer {
  private static final Hint NAME_SENSORS =
      Hint.of("{} names the columns of readings", Remedy.SENSORS);
  private static final Hint IF_A_MARKER =
      Hint.of(
          "if its words mark gaps, say so with {}; {} names the columns of readings",
          Remedy.MISSING,
          Remedy.SENSORS);
  private static final Verdict READING = Verdict.obvious(Role.READING, "it holds numbers");
  private static final Verdict NODE = Verdict.obvious(Role.READING, "a node has this name");
  private static final Verdict OTHER_KIND =
      Verdict.obvious(Role.UNUSED, "another kind of readings");
  private static final Verdict TEXT = Verdict.obvious(Role.LABEL, "it holds text");

  private final Sample sample;
  private final Demand demand;
  private final TableSettings settings;
  private final HeaderRows levels;
  private final Set<Integer> declared;
  private final Map<Integer, String> units;
  private final BitSet ofNodes = new BitSet();
  private final Optional<Set<Integer>> sensors;
  private final int leading;
  private final TimeGuess time;
  private final List<Verdict> columns;

  /**
   * Studies a table.
   *
   * @param declared the columns that the file itself calls labels
   * @param units the unit in the cells of some columns
   */
  WideSniffer(
      Sample sample,
      Demand demand,
      TableSettings settings,
      HeaderRows levels,
      Set<Integer> declared,
      Map<Integer, String> units) {
    this.sample = sample;
    this.demand = demand;
    this.settings = settings;
    this.levels = levels;
    this.declared = declared;
    this.units = units;
    RawTable table = sample.table();
    this.sensors =
        settings
            .sensors()
            .peek()
            .map(list -> Set.copyOf(sample.names().required(list, table.origin())));
    this.leading = settings.labels().peek().orElse(0);
    List<String> names = sample.names().names();
    if (table.header().isPresent()
        && settings.byPosition().peek().isEmpty()
        && demand.wantsIds(names)) {
      int[] nodeOf = Ids.match(demand.nodes(), names, table.origin().silent());
      IntStream.range(leading, nodeOf.length)
          .filter(column -> nodeOf[column] >= 0 && !declared.contains(column))
          .forEach(ofNodes::set);
    }
    this.time =
        TimeGuess.of(
            sample, settings, column -> sample.isStudied(column) && settled(column).isEmpty());
    this.columns =
        new ArrayList<>(IntStream.range(0, table.width()).mapToObj(this::verdict).toList());
    if (!namesNodes() && sensors.isEmpty() && settings.labels().peek().isEmpty()) {
      makeTheCountFit();
    }
  }

  /** Returns whether the header names nodes of the graph. */
  boolean namesNodes() {
    return !ofNodes.isEmpty();
  }

  /** Returns whether there is a column of readings for each node. */
  boolean fits() {
    return Ids.isOneEach(demand.counted(), readings().size());
  }

  /** Returns whether the graph, or the user, confirms the number of columns of readings. */
  boolean fitsKnownNodes() {
    boolean byId =
        sample.table().header().isPresent()
            && settings.byPosition().peek().isEmpty()
            && demand.nodes().isNamed()
            && demand.ids().isEmpty();
    return namesNodes()
        || (fits() && !byId && (!demand.takesAnyNodes() || settings.labels().peek().isPresent()));
  }

  private List<Integer> readings() {
    return sample.columns(column -> columns.get(column).role() == Role.READING);
  }

  /** Returns the role of a column that cannot hold the time. */
  private Optional<Verdict> settled(int column) {
    boolean said =
        sensors
            .map(some -> some.contains(column))
            .orElse(settings.labels().peek().isPresent() && column >= leading && !namesNodes());
    if (levels.otherKinds().contains(column)) {
      return Optional.of(OTHER_KIND);
    } else if (said) {
      return Optional.of(
          namesNodes() && !ofNodes.get(column)
              ? TableLayout.STRANGER
              : Verdict.given(Role.READING));
    }
    return Optional.of(sensors.isPresent() ? Verdict.given(Role.UNUSED) : NODE)
        .filter(any -> ofNodes.get(column));
  }

  private Verdict verdict(int column) {
    if (time.columns().contains(column)) {
      return time.verdict();
    }
    Verdict verdict =
        settled(column)
            .orElseGet(
                () ->
                    sensors.isPresent() || column < leading
                        ? Verdict.given(Role.LABEL)
                        : sample.isStudied(column) ? byContent(column) : numbers());
    String unit = units.get(column);
    return unit != null && verdict.role() == Role.READING
        ? Verdict.guessed(Role.READING, "numbers in " + Origin.quote(unit))
        : verdict;
  }

  private Verdict numbers() {
    return namesNodes() ? TableLayout.STRANGER : READING;
  }

  private Verdict byContent(int column) {
    String name = sample.name(column);
    if (declared.contains(column)
        || (column == 0 && name.isEmpty() && sample.table().header().isPresent())) {
      return Verdict.obvious(Role.LABEL, "it is the table's index");
    } else if (sample.isText(column)) {
      return text(column);
    } else if (time.search().isDate(column)) {
      return Verdict.obvious(Role.LABEL, "it holds other times");
    } else if (!sample.hasNumbers(column)) {
      return sample.isNamedLabel(column) || Vocabulary.namesLabel(name)
          ? Verdict.obvious(Role.LABEL, "it is empty, and named like labels")
          : numbers();
    } else if (!Vocabulary.namesLabel(name)) {
      return numbers();
    }
    boolean ids =
        (Vocabulary.ROW_NAME.names(name) || Vocabulary.CALENDAR.names(name))
            && sample.isWhole(column);
    if (sample.counts(column) || (Vocabulary.TIME.names(name) && time.columns().isEmpty())) {
      return Verdict.obvious(Role.LABEL, "it counts, as its name says");
    } else if (ids) {
      return Verdict.guessed(Role.LABEL, "it has whole numbers under such a name", NAME_SENSORS);
    }
    return namesNodes()
        ? numbers()
        : Verdict.guessed(
            Role.READING, "despite its name, its numbers count nothing", NAME_SENSORS);
  }

  /** Text may be a sensor's words for a gap, or tell apart rows that must not be mixed. */
  private Verdict text(int column) {
    List<Row> rows = sample.rows();
    String name = sample.name(column);
    String words = Origin.list(sample.words(column, 5));
    boolean tellsApart =
        !time.columns().isEmpty()
            && !Vocabulary.QUANTITY.names(name)
            && IntStream.range(1, rows.size())
                .anyMatch(
                    i ->
                        !rows.get(i).text(column).equals(rows.get(i - 1).text(column))
                            && rows.get(i)
                                .texts(time.columns())
                                .equals(rows.get(i - 1).texts(time.columns())));
    if (tellsApart && !time.search().isDate(column)) {
      return Verdict.guessed(
          Role.LABEL,
          "rows of the same time differ in " + sample.names().title(column) + " (" + words + ")",
          Hint.of(
              "keep one with {} COLUMN=CELL, or name the nodes' column with {}",
              Remedy.WHERE,
              Remedy.ID_COLUMN));
    }
    boolean couldBeSensor =
        demand.takesAnyNodes()
            && !sample.isNamedLabel(column)
            && !Vocabulary.QUANTITY.names(name)
            && !Vocabulary.namesLabel(name);
    return couldBeSensor
            && (sample.couldBeMarkers(column)
                || (!time.search().isDate(column)
                    && rows.stream().anyMatch(row -> row.beginsWithDigit(column))))
        ? Verdict.guessed(Role.LABEL, "it holds " + words, IF_A_MARKER)
        : TEXT;
  }

  /** The number of nodes may show an index without a name, or a sensor among the labels. */
  private void makeTheCountFit() {
    List<Integer> readings = readings();
    Nodes nodes = demand.counted();
    if (readings.size() > 1
        && (nodes.size() == 0 || !fits())
        && Ids.isOneEach(nodes, readings.size() - 1L)) {
      int first = readings.get(0);
      // As in t, n0, n1, ….
      boolean oddOneOut =
          readings.size() > 2
              && readings.stream()
                  .allMatch(column -> sample.name(column).matches(".*\\d") == (column != first));
      if (sample.counts(first)
          && (nodes.size() == 0 ? first == 0 && oddOneOut : oddOneOut || risesEvenly(first))) {
        columns.set(
            first, Verdict.guessed(Role.LABEL, "it counts, unlike the others", NAME_SENSORS));
      }
    }
    List<Integer> doubtful =
        sample.columns(
            column ->
                columns.get(column).role() == Role.LABEL
                    && !declared.contains(column)
                    && !time.search().isDate(column)
                    && (sample.isText(column)
                        ? !Vocabulary.namesLabel(sample.name(column))
                        : Vocabulary.TIME_OR_SENSOR.names(sample.name(column))
                            || Vocabulary.COUNT_OR_SENSOR.names(sample.name(column))));
    int lacking = nodes.allIds().size() - readings.size();
    if (!fits() && lacking > 0 && lacking <= doubtful.size()) {
      doubtful
          .subList(doubtful.size() - lacking, doubtful.size())
          .forEach(
              column ->
                  columns.set(
                      column,
                      Verdict.guessed(Role.READING, "the nodes need one more", NAME_SENSORS)));
    }
  }

  private boolean risesEvenly(int column) {
    double[] rises =
        IntStream.range(1, sample.table().sample().size())
            .mapToDouble(
                i -> sample.rows().get(i).number(column) - sample.rows().get(i - 1).number(column))
            .toArray();
    return rises.length < 2
        ? rises.length == 1 && sample.table().isCounter(column)
        : Arrays.stream(rises)
            .allMatch(rise -> rises[0] > 0 && Math.abs(rise - rises[0]) <= 1e-3 * rises[0]);
  }

  /** Returns the layout, and takes note of the settings that it follows. */
  TableLayout layout() {
    if (!levels.kinds().isEmpty()) {
      throw sample
          .table()
          .origin()
          .refusal(
              "its nodes have several kinds of readings: " + Origin.list(levels.kinds()),
              Hint.of("choose one with {}", Remedy.VALUE));
    }
    settings.sensors().use().or(() -> settings.labels().use().map(Object::toString));
    settings.timeColumn().use();
    List<Premise> premises =
        sample
            .columns(
                column ->
                    columns.get(column).otherwise().equals(Optional.of(IF_A_MARKER))
                        && !sample.hasNumbers(column))
            .stream()
            .map(
                column ->
                    new Premise(
                        column, row -> !row.isNumber(column), "was taken for labels", IF_A_MARKER))
            .toList();
    String reason =
        namesNodes()
            ? "its header names the nodes"
            : sensors.isPresent() ? Verdict.GIVEN : "no column names nodes";
    return new TableLayout(
        sample.table(), Shape.WIDE, reason, List.copyOf(columns), time.parts(), "", premises);
  }
}
