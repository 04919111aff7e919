package org.gfrft.io.sniff;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.sniff.Preamble.Part;
import org.gfrft.io.source.Given;
import org.gfrft.io.time.Stamp;

/** Finds the header of a table of signals where it is no row of words: ids, or a comment. */
public final class HeaderGuess {
  // So many distinct whole numbers do not head a table of fractions by chance.
  private static final int CONVINCING = 6;

  private static final Hint AS_SIGNAL = Hint.of("{} reads it as a signal", Remedy.NO_HEADER);
  private static final Optional<Hint> HEADER = Optional.of(Hint.of("{}", Remedy.HEADER));
  private static final Optional<Hint> NO_HEADER = Optional.of(Hint.of("{}", Remedy.NO_HEADER));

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

  /** Returns whether most of a row's cells name distinct nodes, and not all by numbers. */
  public static boolean namesNodes(Row row, Nodes nodes, Ids ids) {
    if (!nodes.isNamed()) {
      return false;
    }
    int[] found =
        IntStream.range(0, row.width())
            .filter(column -> !row.isBlank(column) && ids.find(row.id(column)) >= 0)
            .toArray();
    return IntStream.of(found).anyMatch(column -> !row.isNumber(column))
        && IntStream.of(found).mapToObj(row::id).distinct().count()
            >= Math.max(2, row.filled() / 2.0);
  }

  /** Returns whether a comment is a header, as in #YY MM DD, which the time's name shows. */
  static boolean isCommentedOut(Row row) {
    return row.isComment()
        && (Vocabulary.namesTime(row.text(0)) || Vocabulary.YEAR.names(row.text(0)))
        && !row.text(0).contains(":")
        && isWords(row);
  }

  private static boolean isWords(Row row) {
    return IntStream.range(0, row.width())
        .allMatch(column -> row.isText(column) && !row.beginsWithDigit(column));
  }

  /** Returns the table under its header, if the user says that it has one or if it has. */
  static RawTable settle(RawTable table, Nodes nodes, Given<Boolean> said) {
    if (table.header().isPresent()) {
      return table;
    }
    if (IntStream.range(0, table.width()).allMatch(table::isText)) {
      throw table.origin().refusal("there are no rows of numbers");
    }
    Row first = table.sample().get(0);
    Optional<Verdict> given =
        said.use().map(header -> Verdict.given(header ? Role.HEADER : Role.DATA));
    Optional<Verdict> verdict = given.or(new HeaderGuess(table, nodes)::verdict);
    if (verdict.filter(found -> found.role() == Role.HEADER).isPresent()) {
      return table.under(first, verdict.get(), HEADER);
    }
    Optional<Row> comment = given.isPresent() ? Optional.empty() : commentedNames(table, nodes);
    if (comment.isPresent()) {
      return table.under(
          comment.get(),
          Verdict.guessed(
              Role.HEADER,
              "it has a name for each column",
              Hint.of("{} reads it as a comment", Remedy.NO_HEADER)),
          Optional.empty());
    }
    return verdict
        .map(data -> table.with(table.preamble().with(new Part(List.of(first), data, NO_HEADER))))
        .orElse(table);
  }

  /** Returns the last comment above the data, if it could be names, as %RH,temp could. */
  private static Optional<Row> commentedNames(RawTable table, Nodes nodes) {
    return table.preamble().parts().stream()
        .flatMap(part -> part.rows().stream())
        .reduce((above, below) -> below)
        .filter(
            row ->
                row.isComment()
                    && row.width() == table.width()
                    && !row.hasNumber()
                    && row.filled() == row.width())
        .filter(
            row ->
                row.mark().equals("%")
                    || (row.width() > 1 && !nodes.isNamed() && !row.text(0).endsWith(":")));
  }

  /** Returns nothing where the first row is plainly data. */
  private Optional<Verdict> verdict() {
    if (headsLabels()) {
      return Optional.of(Verdict.obvious(Role.HEADER, "it heads a column of labels"));
    }
    boolean couldBeIds =
        IntStream.range(0, table.width())
            .allMatch(
                column ->
                    first.isNumber(column)
                        ? first.isWhole(column) && first.number(column) >= 0
                        : !Stamp.isDate(first.text(column)));
    if (ids.isEmpty() || !couldBeIds) {
      return Optional.empty();
    }
    Ids all = new Ids(nodes.allIds());
    long known = ids.stream().filter(id -> all.find(id) >= 0).count();
    int distinct = Set.copyOf(ids).size();
    Optional<Verdict> named = Optional.of(Verdict.obvious(Role.HEADER, "it has the nodes' ids"));
    if (body.isEmpty()) {
      // Only in a live feed can more rows follow.
      return named.filter(
          any -> table.isLive() && known == ids.size() && Ids.isOneEach(nodes, distinct));
    }
    int size = nodes.allIds().size();
    // Far too narrow for the nodes, it may have a row for each, and then the count tells.
    int spare = 2 * table.width() < size ? table.count(size + 2) - size : -1;
    if (spare == 0 || (spare == 1 && Ids.count(ids))) {
      return Optional.of(
          Verdict.obvious(spare == 0 ? Role.DATA : Role.HEADER, "that leaves a row for each node"));
    }
    boolean varied = distinct > 1 && 4 * distinct >= 3 * ids.size();
    return byContrast(varied, nodes.isNamed() && varied ? known : 0, distinct, named);
  }

  /** Compares a first row of whole numbers with the rows below. */
  private Optional<Verdict> byContrast(
      boolean varied, long known, int distinct, Optional<Verdict> named) {
    double[] readings =
        body.stream()
            .flatMapToDouble(row -> columns.stream().mapToDouble(row::number))
            .filter(value -> !Double.isNaN(value))
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(readings).summaryStatistics();
    boolean fractional =
        first.texts(columns).equals(ids)
            && 2 * Arrays.stream(readings).filter(value -> value != Math.rint(value)).count()
                > readings.length;
    boolean apart =
        readings.length > 0
            && columns.stream()
                .allMatch(column -> first.number(column) > 10 * Math.max(10, range.getMax()));
    long outside =
        columns.stream()
            .filter(
                column ->
                    first.number(column) < range.getMin() || first.number(column) > range.getMax())
            .count();
    boolean counting = Ids.count(ids);
    boolean suspect = varied && ids.size() >= CONVINCING && (counting || fractional);
    if (known == ids.size() && (fractional || apart)) {
      return named;
    } else if (isPadded(first) && !isPadded(body.get(0))) {
      return header("it has leading zeros");
    } else if ((known == ids.size() && distinct == known)
        || (fractional && 4 * known >= 3L * ids.size())) {
      return header("its numbers are ids of nodes");
    } else if (counting && varied && (fractional || ids.get(0).equals("0"))) {
      return header("it counts the columns");
    } else if ((apart && varied) || (suspect && 2 * outside > ids.size())) {
      return header("its numbers lie far from the readings");
    } else if (suspect) {
      throw table
          .origin()
          .at(first.place())
          .refusal(
              "these may be node ids or readings",
              Hint.of("say {} or {}", Remedy.HEADER, Remedy.NO_HEADER));
    }
    return Optional.of(
            Verdict.guessed(
                Role.DATA,
                "it is like the rows below",
                Hint.of("{} reads it as node ids", Remedy.HEADER)))
        .filter(any -> varied);
  }

  private static Optional<Verdict> header(String reason) {
    return Optional.of(Verdict.guessed(Role.HEADER, reason, AS_SIGNAL));
  }

  /** Whether a cell heads a column of labels: a known name, or a word above dates. */
  private boolean headsLabels() {
    Row last = table.sample().get(body.size());
    for (int column = 0; column < table.width(); column++) {
      String name = first.isText(column) ? first.text(column) : "";
      if (!name.isEmpty()
          && !Stamp.isDate(name)
          && (Vocabulary.namesLabel(name)
              || Vocabulary.NODE.names(name)
              || Stamp.isDate(last.text(column)))) {
        return true;
      }
    }
    // pandas leaves the corner above its index empty.
    return first.isBlank(0)
        && !body.isEmpty()
        && (last.isText(0) || (last.isWhole(0) && ids.size() > 1 && Ids.countFrom(0, ids)));
  }

  private boolean isPadded(Row row) {
    return row.texts(columns).stream()
        .anyMatch(
            text ->
                text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1)));
  }
}
