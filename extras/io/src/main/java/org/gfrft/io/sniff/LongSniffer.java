package org.gfrft.io.sniff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.sniff.TableLayout.Shape;
import org.gfrft.io.source.Given;
import org.gfrft.io.time.TimeColumns;

/**
 * The roles of the columns of a table that has one reading to a row, with its time and its node.
 */
final class LongSniffer {
  private static final String JOINT = TableLayout.JOINT;

  // Shorter numbers are as likely to be readings, hours or flags.
  private static final int TELLING_DIGITS = 4;

  private static final Verdict OTHER =
      Verdict.obvious(Role.UNUSED, "neither time, node nor reading");

  private final Sample sample;
  private final Demand demand;
  private final TableSettings settings;
  private final boolean fitsWide;

  // Without the index that pandas writes in front.
  private final List<Integer> columns;

  /**
   * A layout that another shape may yet win against.
   *
   * @param isCertain whether the table can hardly be meant in another way
   * @param followed the settings that it rests on
   */
  record Guess(
      TableLayout layout, boolean isCertain, boolean repeatsNodes, List<Given<?>> followed) {
    TableLayout take() {
      followed.forEach(Given::use);
      return layout;
    }
  }

  /** One column of ids, or a few whose cells make up the id, such as state, county and site. */
  private record NodeColumns(List<Integer> columns, String joint, Verdict verdict) {}

  private LongSniffer(Sample sample, Demand demand, TableSettings settings, boolean fitsWide) {
    this.fitsWide = fitsWide;
    this.sample = sample;
    this.demand = demand;
    this.settings = settings;
    RawTable table = sample.table();
    boolean index =
        table.width() > 3
            && sample.name(0).isEmpty()
            && (table.isCounter(0)
                || (table.header().isPresent()
                    && !sample.isText(0)
                    && sample.rows().get(0).text(0).length() <= 3));
    this.columns = sample.columns(column -> column > 0 || !index);
  }

  /**
   * Returns the layout, if the table has columns for the node and for the time.
   *
   * @param idsGiven whether the user has named the nodes' column
   * @param fitsWide whether the table has a column for each node, so that weak signs do not count
   */
  static Optional<Guess> find(
      Sample first, Demand demand, TableSettings settings, boolean idsGiven, boolean fitsWide) {
    int width = first.table().width();
    if (width < 3 || width > Sample.NARROW || first.rows().isEmpty()) {
      return Optional.empty();
    }
    LongSniffer sniffer = new LongSniffer(first, demand, settings, fitsWide);
    Optional<Guess> guess = sniffer.guess(idsGiven);
    // The first rows may all be of one node, or of one time.
    boolean open =
        !fitsWide
            && guess.filter(found -> found.isCertain() && found.repeatsNodes()).isEmpty()
            && (guess.isPresent()
                || sniffer.columns.stream()
                    .anyMatch(
                        column ->
                            first.isText(column)
                                && !first.varies(column)
                                && sniffer.couldNameNodes(column)));
    return open
        ? first
            .longer()
            .flatMap(longer -> find(longer, demand, settings, idsGiven, false))
            .or(() -> guess)
        : guess;
  }

  private Optional<Guess> guess(boolean idsGiven) {
    Optional<String> value = settings.value().peek().or(settings.sensors()::peek);
    List<Integer> said =
        value
            .map(name -> sample.names().columns(name).orElse(List.of()))
            .orElseGet(
                () ->
                    columns.stream()
                        .filter(
                            column ->
                                Vocabulary.VALUE.names(sample.name(column))
                                    && !sample.isText(column))
                        .toList());
    List<Integer> named =
        columns.stream()
            .filter(
                column ->
                    Vocabulary.NODE.names(sample.name(column))
                        || Vocabulary.NODE_OR_QUANTITY.names(sample.name(column)))
            .filter(column -> !said.contains(column) && sample.isWhole(column))
            .sorted(
                Comparator.comparing(
                    column ->
                        Ids.word(sample.name(column)).equals("id")
                            || Vocabulary.NODE_OR_QUANTITY.names(sample.name(column))))
            .toList();
    Optional<NodeColumns> known =
        idsGiven
            ? sample
                .names()
                .firstOf(settings.idColumn().peek())
                .map(
                    given ->
                        new NodeColumns(
                            given, jointOf(given).orElse(JOINT), Verdict.given(Role.NODE)))
            : withGraphsIds(named, said);
    List<Integer> rest =
        without(without(columns, said), known.map(NodeColumns::columns).orElse(List.of()));
    TimeGuess time = timeAmong(rest, named, said.isEmpty(), known);
    if (time.columns().isEmpty()) {
      return Optional.empty();
    }
    List<Integer> others = without(rest, time.columns());
    Optional<NodeColumns> node =
        known
            .or(
                () ->
                    byName(
                        without(named, time.columns()),
                        column -> sample.varies(column) && sample.repeats(List.of(column)) > 0))
            .or(() -> byContent(time, others, said))
            .or(
                () ->
                    byName(
                        without(named, time.columns()),
                        column ->
                            sample.isText(column)
                                || sample.repeats(List.of(column)) > 0
                                || sample.repeats(time.columns()) > 0));
    return node.flatMap(
        found ->
            guess(
                time,
                found,
                value.isPresent() || !said.isEmpty() ? Optional.of(said) : Optional.empty(),
                value.isPresent() && !said.isEmpty()));
  }

  private Optional<Guess> guess(
      TimeGuess time, NodeColumns node, Optional<List<Integer>> said, boolean isChosen) {
    List<Integer> others = without(without(columns, time.columns()), node.columns());
    List<Integer> values =
        said.orElseGet(() -> others.size() == 1 ? others : numeric(others, time));
    Verdict reading =
        isChosen
            ? Verdict.given(Role.READING)
            : Verdict.obvious(
                Role.READING, said.isPresent() ? "its name says so" : "it holds numbers");
    List<Verdict> roles =
        IntStream.range(0, sample.table().width())
            .mapToObj(
                column ->
                    time.columns().contains(column)
                        ? time.verdict()
                        : node.columns().contains(column)
                            ? node.verdict()
                            : values.contains(column) ? reading : OTHER)
            .toList();
    boolean repeatsNodes = sample.repeats(node.columns()) > 0;
    boolean certain =
        isChosen
            || (node.verdict().isObvious() && (repeatsNodes || sample.repeats(time.columns()) > 0));
    List<Given<?>> followed =
        new ArrayList<>(
            List.of(
                settings.timeColumn(),
                settings.value().peek().isPresent() ? settings.value() : settings.sensors()));
    if (node.verdict().equals(Verdict.given(Role.NODE))) {
      followed.add(settings.idColumn());
    }
    TableLayout layout =
        new TableLayout(
            sample.table(),
            Shape.LONG,
            "one column names each row's node",
            roles,
            time.parts(),
            node.joint(),
            List.of());
    return Optional.of(new Guess(layout, certain, repeatsNodes, followed))
        .filter(any -> !others.isEmpty());
  }

  /** Failing dates and numbers under a name of time, takes any text under one, or what is left. */
  private TimeGuess timeAmong(
      List<Integer> rest, List<Integer> named, boolean withValue, Optional<NodeColumns> known) {
    TimeGuess time =
        TimeGuess.of(sample, settings, column -> rest.contains(column) && !named.contains(column));
    if (!time.columns().isEmpty() || settings.timeColumn().peek().isPresent()) {
      return time;
    }
    List<Integer> keys =
        rest.stream()
            .filter(
                column ->
                    Vocabulary.namesTime(sample.name(column))
                        || Vocabulary.CALENDAR.names(sample.name(column)))
            .toList();
    List<Integer> node =
        known
            .map(NodeColumns::columns)
            .orElse(
                named.isEmpty() ? rest.stream().skip(1).limit(1).toList() : named.subList(0, 1));
    List<Integer> left = without(rest, node);
    if (keys.isEmpty() && !node.isEmpty() && left.size() == (withValue ? 2 : 1)) {
      // Without a name to go by, the two may be signals of a table with a row for each node.
      List<Integer> first = left.subList(0, 1);
      boolean leads = first.get(0) < node.get(0) && sample.repeats(first) > 0;
      boolean possible = known.isPresent() || !named.isEmpty() || sample.isWhole(first.get(0));
      keys = possible && (!withValue || leads || sample.repeats(node) > 0) ? first : keys;
    }
    TimeColumns parts = keys.size() == 1 ? sample.times(keys).inAll() : TimeColumns.NONE;
    return new TimeGuess(
        keys,
        parts,
        Verdict.obvious(Role.TIME, "nothing else tells a node's rows apart"),
        time.search());
  }

  private Optional<NodeColumns> withGraphsIds(List<Integer> named, List<Integer> values) {
    Stream<Integer> unnamed =
        without(columns, values).stream()
            .filter(
                column ->
                    sample.isText(column)
                        || (!Vocabulary.namesTime(sample.name(column))
                            && sample.table().sample().stream()
                                .allMatch(
                                    row ->
                                        row.isWhole(column)
                                            && row.id(column).length() >= TELLING_DIGITS)));
    Stream<List<Integer>> runs =
        named.stream()
            .flatMap(
                last ->
                    IntStream.of(last - 2, last - 1)
                        .filter(first -> first >= 0)
                        .mapToObj(first -> IntStream.rangeClosed(first, last).boxed().toList()));
    return Stream.concat(Stream.concat(named.stream(), unnamed).map(List::of), runs)
        .flatMap(
            some ->
                jointOf(some)
                    .map(
                        joint ->
                            new NodeColumns(
                                some, joint, Verdict.obvious(Role.NODE, "it has the graph's ids")))
                    .stream())
        .findFirst();
  }

  /** Returns what joins the cells of some columns to ids of the graph, if anything does. */
  private Optional<String> jointOf(List<Integer> some) {
    List<Row> rows = sample.table().sample();
    return Stream.of(JOINT, "", ".", "_", "/")
        .filter(
            joint ->
                2
                        * rows.stream()
                            .filter(row -> demand.knownIds().find(row.id(some, joint)) >= 0)
                            .count()
                    > rows.size())
        .findFirst();
  }

  private static Optional<NodeColumns> byName(List<Integer> named, Predicate<Integer> test) {
    return named.stream()
        .filter(test)
        .findFirst()
        .map(
            column ->
                new NodeColumns(
                    List.of(column), JOINT, Verdict.obvious(Role.NODE, "its name says so")));
  }

  /** Looks for one or two columns that tell the rows of one time apart, or take turns in time. */
  private Optional<NodeColumns> byContent(
      TimeGuess time, List<Integer> others, List<Integer> said) {
    List<Integer> texts =
        others.stream()
            .filter(
                column ->
                    sample.isText(column)
                        && couldNameNodes(column)
                        && !time.search().isDate(column))
            .sorted(Comparator.comparing(column -> Vocabulary.QUANTITY.names(sample.name(column))))
            .toList();
    List<Integer> numbers = numeric(others, time);
    List<Integer> values = said.isEmpty() ? numbers : said;
    // Small whole readings tell rows apart too, so numbers need a single column of readings beside.
    Stream<Integer> codes =
        others.stream()
            .filter(
                column ->
                    !sample.isText(column) && sample.isWhole(column) && couldNameNodes(column))
            .filter(
                column ->
                    without(values, List.of(column)).size() == 1
                        && column < Collections.max(values)
                        && isGrid(time.columns(), column))
            .filter(
                column ->
                    !fitsWide && (!demand.takesAnyNodes() || sample.repeats(List.of(column)) > 0));
    Stream<List<Integer>> pairs =
        texts.stream().flatMap(a -> texts.stream().filter(b -> a < b).map(b -> List.of(a, b)));
    int shared = sample.repeats(time.columns());
    Optional<List<Integer>> key =
        shared == 0
            ? Optional.empty()
            : Stream.of(texts.stream().map(List::of), pairs, codes.map(List::of))
                .flatMap(some -> some)
                .filter(some -> tellsApart(some, time.columns(), shared))
                .findFirst();
    Hint overrule =
        Hint.of(
            "{} names another column, and {} reads the table as a wide one",
            Remedy.ID_COLUMN,
            Remedy.SENSORS);
    // The rows of several quantities are refused later, so a quantity is no part of an id.
    return key.map(
            some ->
                some.size() == 1
                    ? some
                    : some.stream()
                        .filter(column -> !Vocabulary.QUANTITY.names(sample.name(column)))
                        .toList())
        .filter(some -> !some.isEmpty())
        .map(
            some ->
                new NodeColumns(
                    some,
                    JOINT,
                    Verdict.guessed(Role.NODE, "it tells the rows of one time apart", overrule)))
        .or(
            () ->
                texts.stream()
                    .filter(
                        column ->
                            values.size() == 1
                                && column < values.get(0)
                                && sample.repeats(List.of(column)) > 0)
                    .filter(column -> columns.size() == 3 || takeTurns(column, time.parts()))
                    .findFirst()
                    .map(
                        column ->
                            new NodeColumns(
                                List.of(column),
                                JOINT,
                                Verdict.guessed(
                                    Role.NODE,
                                    "its words repeat beside a single column of readings",
                                    overrule))));
  }

  private boolean couldNameNodes(int column) {
    return !Vocabulary.REMARK.isIn(sample.name(column))
        && !Vocabulary.ZONE.isIn(sample.name(column).replaceFirst("(?i)^zone$", ""));
  }

  /** One repeated hour makes no table long: most rows of the rarer ids must share their times. */
  private boolean tellsApart(List<Integer> ids, List<Integer> time, int shared) {
    Map<List<String>, Long> counts =
        sample.rows().stream()
            .collect(Collectors.groupingBy(row -> row.texts(ids), Collectors.counting()));
    return (counts.size() < sample.rows().size() || shared == counts.size() - 1)
        && 2L * shared >= sample.rows().size() - Collections.max(counts.values())
        && 10 * sample.repeats(Stream.concat(time.stream(), ids.stream()).toList()) <= shared;
  }

  /** Returns whether most pairs of a time and one of a column's numbers have a row. */
  private boolean isGrid(List<Integer> time, int column) {
    long rows = sample.rows().size();
    return (rows - sample.repeats(time)) * (rows - sample.repeats(List.of(column))) < 2 * rows;
  }

  /** Loggers that have clocks of their own alternate in the table, or each begins anew. */
  private boolean takeTurns(int column, TimeColumns time) {
    List<Row> rows = sample.rows();
    int[] changes =
        IntStream.range(1, rows.size())
            .filter(i -> !rows.get(i).text(column).equals(rows.get(i - 1).text(column)))
            .toArray();
    double[] times = time.roughly(rows);
    return 5 * changes.length >= 2 * rows.size()
        || IntStream.of(changes)
            .anyMatch(i -> i > 1 && (times[i] - times[i - 1]) * (times[i - 1] - times[i - 2]) < 0);
  }

  private List<Integer> numeric(List<Integer> among, TimeGuess time) {
    return among.stream()
        .filter(
            column ->
                !sample.isText(column)
                    && sample.hasNumbers(column)
                    && !time.search().isDate(column))
        .filter(
            column ->
                !Vocabulary.NO_READING.ends(sample.name(column))
                    && !Vocabulary.QUANTITY.names(sample.name(column)))
        .toList();
  }

  private static List<Integer> without(List<Integer> columns, List<Integer> others) {
    return columns.stream().filter(column -> !others.contains(column)).toList();
  }
}
