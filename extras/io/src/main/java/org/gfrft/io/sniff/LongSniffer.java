package org.gfrft.io.sniff;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.gfrft.io.shape.Vocabulary.CALENDAR;
import static org.gfrft.io.shape.Vocabulary.NODE;
import static org.gfrft.io.shape.Vocabulary.NODE_OR_OTHER;
import static org.gfrft.io.shape.Vocabulary.NO_READING;
import static org.gfrft.io.shape.Vocabulary.QUANTITY;
import static org.gfrft.io.shape.Vocabulary.REMARK;
import static org.gfrft.io.shape.Vocabulary.STATE;
import static org.gfrft.io.shape.Vocabulary.TIME;
import static org.gfrft.io.shape.Vocabulary.TIME_OR_SENSOR;
import static org.gfrft.io.shape.Vocabulary.VALUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.sniff.TableLayout.Shape;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.Stamp;
import org.gfrft.io.time.TimeColumns;
import org.gfrft.io.time.TimeSearch;

/**
 * The roles of the columns of a table that has one reading to a row, with its time and its node.
 */
final class LongSniffer {
  // Shorter numbers are as likely to be readings, hours or flags.
  private static final Pattern TELLING_ID = Pattern.compile("\\d{4,}");

  // No more columns are tried as ids, and a wider table is not searched for a second numbered node.
  private static final int FEW_COLUMNS = 8;

  // The stamps of one round of reports are so many times closer than rows are on average.
  private static final int BURST = 5;

  private static final List<String> JOINTS = List.of(TableLayout.JOINT, "", ".", "_", "/");
  private static final Verdict OTHER =
      Verdict.obvious(Role.UNUSED, "it is neither time, node nor reading");
  private static final Hint OVERRULE =
      Hint.of(
          "{} names another column, and {} those of a wide table",
          Remedy.ID_COLUMN,
          Remedy.SENSORS);

  private final Sample sample;
  private final boolean fitsWide;

  // The columns that the user or their own names call readings, and those named like nodes.
  private final List<Column> namedValues;
  private final List<Column> named;

  // The columns that have no role yet.
  private final List<Column> rest;

  /** One column of ids, or a few whose cells make up the id, such as state, county and site. */
  private record Node(List<Column> columns, String joint, Verdict verdict) {}

  private LongSniffer(Sample sample, boolean fitsWide) {
    this.sample = sample;
    this.fitsWide = fitsWide;
    this.namedValues =
        sample.values().orElseGet(() -> sample.where(one -> one.is(VALUE) && !sample.isText(one)));
    this.rest = new ArrayList<>(sample.where(one -> !namedValues.contains(one) && !isIndex(one)));
    // A column that is merely called id often counts the rows, and pandas' melt() says variable.
    Stream<Column> sure = rest.stream().filter(one -> one.is(NODE) && !one.is(NODE_OR_OTHER));
    this.named =
        Stream.concat(sure, rest.stream().filter(one -> one.is(NODE_OR_OTHER)))
            .filter(Column::isWhole)
            .toList();
  }

  private boolean isIndex(Column column) {
    boolean small =
        sample.table.header().isPresent() && sample.rows.get(0).text(0).matches("\\d{1,3}");
    return column.index() == 0
        && sample.columns.size() > 3
        && column.name().isEmpty()
        && (small || sample.table.isCounter(0));
  }

  /**
   * Returns the layout, if the table has columns for the node and for the time.
   *
   * @param idsGiven whether the user has named the nodes' column
   * @param fitsWide whether the table has a column for each node, so that weak signs do not count
   */
  static Optional<TableLayout> find(Sample sample, boolean idsGiven, boolean fitsWide) {
    if (sample.columns.size() < 3
        || sample.columns.size() > Sample.NARROW
        || sample.rows.isEmpty()) {
      return Optional.empty();
    }
    Optional<TableLayout> layout = new LongSniffer(sample, fitsWide).layout(idsGiven);
    // The first rows may all be of one node, or of one time.
    Predicate<Column> constant =
        one ->
            (sample.isText(one) || sample.columns.size() <= FEW_COLUMNS)
                && !one.varies()
                && couldName(one)
                && !TimeSearch.isDate(one);
    boolean open =
        layout.isEmpty()
            ? sample.columns.stream().anyMatch(constant)
            : Column.repeats(sample.at(layout.get().columnsOf(Role.NODE))) == 0;
    Optional<Sample> longer = open && !fitsWide ? sample.longer() : Optional.empty();
    return longer.isPresent() ? find(longer.get(), idsGiven, false) : layout;
  }

  private Optional<TableLayout> layout(boolean idsGiven) {
    Optional<Node> known = idsGiven ? sample.ids().map(this::given) : withGraphsIds();
    known.ifPresent(node -> rest.removeAll(node.columns()));
    TimeColumns spelled = sample.time(one -> rest.contains(one) && !named.contains(one));
    List<Column> time =
        spelled.columns().isEmpty() ? unreadTime(known) : sample.at(spelled.columns());
    rest.removeAll(time);
    Optional<Node> node = time.isEmpty() ? Optional.empty() : known.or(() -> guess(time, spelled));
    node.ifPresent(found -> rest.removeAll(found.columns()));
    List<Column> values =
        sample
            .values()
            .orElse(namedValues.isEmpty() ? (rest.size() == 1 ? rest : numeric()) : namedValues);
    if (node.isEmpty()
        || (namedValues.isEmpty() && rest.isEmpty())
        || (values.size() != 1 && Column.repeats(node.get().columns()) == 0)) {
      return Optional.empty();
    }
    Verdict[] roles = new Verdict[sample.columns.size()];
    Arrays.fill(roles, OTHER);
    String why =
        sample.values().isPresent()
            ? Origin.AS_GIVEN
            : namedValues.isEmpty() ? "it holds numbers" : "its name says so";
    values.forEach(one -> roles[one.index()] = Verdict.obvious(Role.READING, why));
    time.forEach(one -> roles[one.index()] = sample.verdictOn(spelled));
    node.get().columns().forEach(one -> roles[one.index()] = node.get().verdict());
    TimeColumns read =
        spelled.columns().isEmpty() && time.size() == 1 ? TimeSearch.inAll(time) : spelled;
    String reason = "a column names each row's node";
    return Optional.of(
        new TableLayout(
            sample.table, Shape.LONG, reason, List.of(roles), read, node.get().joint(), List.of()));
  }

  /** Failing a time that can be read, takes anything under a name of time, or else what is left. */
  private List<Column> unreadTime(Optional<Node> known) {
    List<Column> time =
        rest.stream().filter(one -> one.is(TIME, TIME_OR_SENSOR, CALENDAR)).toList();
    List<Column> node =
        known
            .map(Node::columns)
            .orElse((named.isEmpty() ? rest.stream().skip(1) : named.stream()).limit(1).toList());
    List<Column> left = rest.stream().filter(one -> !node.contains(one)).toList();
    if (!time.isEmpty() || node.isEmpty() || left.size() != (namedValues.isEmpty() ? 2 : 1)) {
      return time;
    }
    // Without a name to go by, the two may be signals of a table with a row for each node.
    Column first = left.get(0);
    boolean leads = first.index() < node.get(0).index() && first.repeats();
    boolean possible = known.isPresent() || !named.isEmpty() || first.isWhole();
    return possible && (!namedValues.isEmpty() || leads || Column.repeats(node) > 0)
        ? List.of(first)
        : time;
  }

  private Node given(List<Column> columns) {
    return new Node(columns, joint(columns).orElse(TableLayout.JOINT), Verdict.given(Role.NODE));
  }

  private Optional<Node> withGraphsIds() {
    List<List<Column>> candidates = new ArrayList<>(named.stream().map(List::of).toList());
    for (Column one : rest) {
      if (sample.isText(one)
          || (!one.is(TIME, TIME_OR_SENSOR)
              && one.cells().allMatch(TELLING_ID.asMatchPredicate()))) {
        candidates.add(List.of(one));
      }
    }
    for (Column last : named) {
      for (int first = Math.max(0, last.index() - 2); first < last.index(); first++) {
        candidates.add(sample.columns.subList(first, last.index() + 1));
      }
    }
    Verdict verdict = Verdict.obvious(Role.NODE, "it has the graph's ids");
    return candidates.stream()
        .flatMap(some -> joint(some).map(joint -> new Node(some, joint, verdict)).stream())
        .findFirst();
  }

  /** Returns what joins the cells of some columns to ids of the graph, if anything does. */
  private Optional<String> joint(List<Column> some) {
    List<Row> rows = sample.table.sample();
    List<Integer> indexes = Column.indexes(some);
    Ids ids = sample.demand.knownIds();
    return JOINTS.stream()
        .filter(
            joint ->
                2 * rows.stream().filter(row -> ids.find(row.id(indexes, joint)) >= 0).count()
                    > rows.size())
        .findFirst();
  }

  /** A fitting name counts at once where its cells change and come again, and else last. */
  private Optional<Node> guess(List<Column> time, TimeColumns spelled) {
    Column middle = sample.columns.get(1);
    boolean isBetween =
        sample.columns.size() == 3
            && rest.contains(middle)
            && sample.isText(middle)
            && middle.repeats()
            && couldName(middle)
            && !middle.words().allMatch(word -> STATE.names(word) || Stamp.isDate(word));
    Node between = guessed(List.of(middle), "its words come again between a time and a reading");
    return byName(one -> one.varies() && one.repeats())
        .or(() -> key(moments(time, spelled)))
        .or(() -> byName(one -> sample.isText(one) || one.repeats() || Column.repeats(time) > 0))
        .or(() -> isBetween ? Optional.of(between) : Optional.empty());
  }

  /** Returns something for each row that is equal for the rows of one time, or of one burst. */
  private List<Object> moments(List<Column> time, TimeColumns spelled) {
    double[] times = spelled.roughly(sample.rows);
    double[] sorted = Arrays.stream(times).filter(Double::isFinite).sorted().toArray();
    NavigableSet<Double> starts = new TreeSet<>();
    for (int i = 0; i < sorted.length; i++) {
      double mean = (sorted[sorted.length - 1] - sorted[0]) / sorted.length;
      if (i == 0 || sorted[i] - sorted[i - 1] > mean / BURST) {
        starts.add(sorted[i]);
      }
    }
    List<Integer> indexes = Column.indexes(time);
    return IntStream.range(0, times.length)
        .<Object>mapToObj(
            i ->
                Double.isFinite(times[i])
                    ? starts.floor(times[i])
                    : sample.rows.get(i).texts(indexes))
        .toList();
  }

  private Optional<Node> byName(Predicate<Column> test) {
    Verdict verdict = Verdict.obvious(Role.NODE, "its name says so");
    return named.stream()
        .filter(rest::contains)
        .filter(test)
        .findFirst()
        .map(one -> new Node(List.of(one), "", verdict));
  }

  private static Node guessed(List<Column> columns, String reason) {
    return new Node(columns, TableLayout.JOINT, Verdict.guessed(Role.NODE, reason, OVERRULE));
  }

  /** Looks for one or two columns that tell the rows of one time apart. */
  private Optional<Node> key(List<Object> moments) {
    int times = Set.copyOf(moments).size();
    List<Column> values = namedValues.isEmpty() ? numeric() : namedValues;
    int last = values.isEmpty() || fitsWide ? 0 : values.get(values.size() - 1).index();
    // Readings tell rows apart too, so numbers must stand before some and have a row at most times.
    Predicate<Column> code =
        one ->
            one.index() < last
                && one.cells().distinct().count() * times < 2L * moments.size()
                && (one.repeats() || !sample.demand.takesAnyNodes());
    List<Column> columns =
        rest.stream()
            .filter(
                one ->
                    times < moments.size()
                        && couldName(one)
                        && (sample.isText(one) || code.test(one))
                        && one.varies())
            .sorted(Comparator.comparing(one -> one.is(QUANTITY) || !sample.isText(one)))
            .limit(FEW_COLUMNS)
            .toList();
    List<List<Column>> candidates = new ArrayList<>(columns.stream().map(List::of).toList());
    for (Column one : columns) {
      columns.stream()
          .filter(other -> one.index() < other.index())
          .forEach(other -> candidates.add(List.of(one, other)));
    }
    candidates.sort(Comparator.comparing(some -> !some.stream().allMatch(sample::isText)));
    // The rows of several quantities are refused later, so a quantity is no part of an id.
    return candidates.stream()
        .filter(some -> tellsApart(Column.indexes(some), moments, moments.size() - times))
        .map(some -> some.stream().filter(one -> some.size() == 1 || !one.is(QUANTITY)).toList())
        .filter(some -> !some.isEmpty())
        .findFirst()
        .map(some -> guessed(some, "it tells the rows of one time apart"));
  }

  private static boolean couldName(Column column) {
    return !REMARK.isIn(column.name());
  }

  /** One repeated hour makes no table long: most rows of the rarer ids must share their times. */
  private boolean tellsApart(List<Integer> columns, List<Object> moments, int shared) {
    List<List<String>> ids = sample.rows.stream().map(row -> row.texts(columns)).toList();
    Collection<Long> counts = ids.stream().collect(groupingBy(id -> id, counting())).values();
    long pairs =
        IntStream.range(0, ids.size())
            .mapToObj(i -> List.of(moments.get(i), ids.get(i)))
            .distinct()
            .count();
    return (2 * counts.size() <= ids.size() + 1 || shared == ids.size() - 1)
        && 2L * shared >= ids.size() - Collections.max(counts)
        && 10 * (ids.size() - pairs) <= shared;
  }

  private List<Column> numeric() {
    return rest.stream()
        .filter(one -> !sample.isText(one) && one.numbers().findAny().isPresent())
        .filter(one -> !sample.table.isIndex(one.index()))
        .filter(one -> !NO_READING.ends(one.name()) && !one.is(QUANTITY) && !TimeSearch.isDate(one))
        .toList();
  }
}
