package org.gfrft.io.sniff;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.sniff.Preamble.Line;
import org.gfrft.io.source.Given;
import org.gfrft.io.time.Stamp;

/** Finds the header of a table of signals where it is no row of words: ids, or a comment. */
public final class HeaderGuess {
  // So many distinct whole numbers do not head a table of fractions by chance.
  private static final int CONVINCING = 6;

  private static final Hint AS_DATA = Hint.of("{} reads it as no header", Remedy.NO_HEADER);
  private static final Hint AS_IDS = Hint.of("{} reads it as node ids", Remedy.HEADER);
  private static final Hint EITHER = Hint.of("say {} or {}", Remedy.HEADER, Remedy.NO_HEADER);
  private static final Verdict NODES = Verdict.obvious(Role.HEADER, "it has the nodes' ids");

  private final RawTable table;
  private final Nodes nodes;
  private final Row first;
  private final List<Row> body;
  private final List<Integer> columns;
  private final List<String> ids;

  private HeaderGuess(RawTable table, Nodes nodes) {
    this.table = table;
    this.nodes = nodes;
    this.first = table.sample().get(0);
    this.body = table.sample().subList(1, table.sample().size());
    this.columns = IntStream.range(0, table.width()).filter(first::isNumber).boxed().toList();
    this.ids = columns.stream().map(first::id).toList();
  }

  /** Returns whether a row names nodes, not all by numbers, or is a comment such as #YY MM DD. */
  public static boolean isKnown(Row row, Ids ids) {
    Stream<String> numbers =
        IntStream.range(0, row.width()).filter(row::isNumber).mapToObj(row::id);
    long words = ids.count(IntStream.range(0, row.width()).filter(row::isText).mapToObj(row::id));
    return (words > 0 && words + ids.count(numbers) >= Math.max(2, row.filled() / 2.0))
        || (isNames(row)
            && (Vocabulary.namesTime(row.text(0)) || Vocabulary.YEAR.names(row.text(0))));
  }

  private static boolean isNames(Row row) {
    return row.isComment()
        && !row.text(0).contains(":")
        && IntStream.range(0, row.width())
            .allMatch(k -> !row.isBlank(k) && !row.isNumber(k) && !row.beginsWithDigit(k));
  }

  /** Returns the table under its header, if the user says that it has one or if it has. */
  static RawTable settle(RawTable found, Demand demand, TableSettings settings) {
    RawTable table =
        found.header().isPresent() ? found : headed(found, demand.nodes(), settings.header());
    if (table.header().isPresent()) {
      // % is part of a name such as %RH, but ROS begins its header with %time.
      Row header = table.header().get();
      boolean marked =
          header.mark().equals("%")
              && !Vocabulary.namesTime(table.name(0))
              && demand.knownIds().find(table.name(0)) < 0;
      return marked ? table.named(header.uncommented().ids(0, table.width())) : table;
    }
    // Only later rows or the count of nodes show sensors at the right that begin with gaps.
    int written = table.sample().get(0).width();
    long needed =
        IntStream.range(0, written).takeWhile(table::isText).count()
            + demand.counted().allIds().size();
    int filled =
        written > table.width()
            ? Top.extent(new Sample(table, demand, settings).rows, written)
            : table.width();
    return table.withWidth((int) Math.max(filled, needed <= written ? needed : 0));
  }

  private static RawTable headed(RawTable table, Nodes nodes, Given<Boolean> said) {
    if (IntStream.range(0, table.width()).allMatch(table::isText)) {
      throw table.origin().refusal("there are no rows of numbers");
    }
    Optional<Verdict> given = said.use().map(is -> Verdict.given(is ? Role.HEADER : Role.DATA));
    Optional<Verdict> verdict = given.or(new HeaderGuess(table, nodes)::verdict);
    Optional<Row> comment =
        table.preamble().lines().stream()
            .reduce((above, below) -> below)
            .map(Line::row)
            .filter(row -> given.isEmpty() && isNames(row) && row.width() == table.width())
            .filter(row -> row.mark().equals("%") || (row.width() > 1 && !nodes.isNamed()));
    if (verdict.isPresent() && verdict.get().role() == Role.HEADER) {
      return table.underFirstRow(verdict.get());
    } else if (comment.isPresent()) {
      return table.under(
          comment.get(), header("this comment has a name for each column").orElseThrow());
    }
    return verdict
        .map(data -> table.with(table.preamble().with(table.sample().get(0), data)))
        .orElse(table);
  }

  /** Returns nothing where the first row is plainly data. */
  private Optional<Verdict> verdict() {
    IntPredicate couldBeId =
        k ->
            first.isNumber(k)
                ? first.isWhole(k) && first.number(k) >= 0
                : !Stamp.isDate(first.text(k));
    if (headsLabels()) {
      return Optional.of(Verdict.obvious(Role.HEADER, "it heads a column of labels"));
    } else if (ids.isEmpty() || !IntStream.range(0, table.width()).allMatch(couldBeId)) {
      return Optional.empty();
    }
    long known = new Ids(nodes.allIds()).count(ids.stream());
    if (body.isEmpty()) {
      // Only in a live feed can more rows follow.
      return Optional.of(NODES)
          .filter(any -> table.isLive() && known == ids.size() && Ids.isOneEach(nodes, known));
    }
    // Far too narrow for the nodes, it may have a row for each, and then the count tells.
    int size = nodes.allIds().size();
    long spare = 2 * table.width() < size ? table.peeking().limit(size + 2L).count() - size : -1;
    if (spare == 0 || (spare == 1 && Ids.countFromZeroOrOne(ids))) {
      return Optional.of(
          Verdict.obvious(spare == 0 ? Role.DATA : Role.HEADER, "that leaves a row for each node"));
    }
    int distinct = Set.copyOf(ids).size();
    boolean varied = distinct > 1 && 4 * distinct >= 3 * ids.size();
    return byContrast(varied, nodes.isNamed() && varied ? known : 0, distinct);
  }

  /** Compares a first row of whole numbers with the rows below. */
  private Optional<Verdict> byContrast(boolean varied, long known, int distinct) {
    double[] readings =
        columns.stream().flatMapToDouble(k -> new Column(k, "", body).numbers()).sorted().toArray();
    double low = readings.length > 0 ? readings[0] : Double.NaN;
    double high = readings.length > 0 ? readings[readings.length - 1] : Double.NaN;
    long fractions = Arrays.stream(readings).filter(x -> x != Math.rint(x)).count();
    boolean fractional = first.texts(columns).equals(ids) && 2 * fractions > readings.length;
    boolean apart = columns.stream().allMatch(k -> first.number(k) > 10 * Math.max(10, high));
    long outside = columns.stream().map(first::number).filter(x -> x < low || x > high).count();
    boolean suspect =
        varied && ids.size() >= CONVINCING && (Ids.countFromZeroOrOne(ids) || fractional);
    if (known == distinct && (fractional || apart)) {
      return Optional.of(NODES);
    } else if (isPadded(first) && !isPadded(body.get(0))) {
      return header("it has leading zeros");
    } else if (known == ids.size() || (fractional && 4 * known >= 3L * ids.size())) {
      return header("its numbers are ids of nodes");
    } else if (varied && Ids.countFromZeroOrOne(ids) && (fractional || ids.get(0).equals("0"))) {
      return header("it counts the columns");
    } else if ((apart && varied) || (suspect && 2 * outside > ids.size())) {
      return header("its numbers lie far from the readings");
    } else if (suspect) {
      throw table.origin().at(first.place()).refusal("these may be node ids or readings", EITHER);
    }
    return Optional.of(Verdict.guessed(Role.DATA, "it is like the rows below", AS_IDS))
        .filter(any -> varied);
  }

  private static Optional<Verdict> header(String reason) {
    return Optional.of(Verdict.guessed(Role.HEADER, reason, AS_DATA));
  }

  /** Whether a cell heads a column of labels: a known name, or a word above dates. */
  private boolean headsLabels() {
    Row last = table.sample().get(body.size());
    IntPredicate named =
        k -> Vocabulary.namesLabel(first.text(k)) || Vocabulary.NODE.names(first.text(k));
    // pandas leaves the corner above its index empty.
    boolean index = last.isText(0) || (last.isWhole(0) && ids.size() > 1 && Ids.countFrom(0, ids));
    return (first.isBlank(0) && index)
        || IntStream.range(0, table.width())
            .filter(k -> first.isText(k) && !Stamp.isDate(first.text(k)))
            .anyMatch(named.or(k -> Stamp.isDate(last.text(k))));
  }

  private boolean isPadded(Row row) {
    return row.texts(columns).stream().anyMatch(text -> text.matches("0\\d.*"));
  }
}
