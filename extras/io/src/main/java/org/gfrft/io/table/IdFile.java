package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.source.Origin;

/** A file that lists ids in some order: down a column, along its top, or as an array's names. */
public final class IdFile {
  private static final List<Integer> FRONT = IntStream.range(0, 16).boxed().toList();

  private final Origin origin;
  // The likeliest come first.
  private final List<List<String>> lists = new ArrayList<>();

  private IdFile(Origin origin) {
    this.origin = origin;
  }

  /** Collects every list of distinct names in a file. */
  public static IdFile read(Variables file) {
    Variable variable = file.choose("a list of ids", IdFile::fit);
    IdFile ids = new IdFile(file.originOf(variable));
    if (variable instanceof Variable.Sparse sparse) {
      ids.offer(sparse.ids());
    } else if (variable instanceof Variable.Dense array
        && !array.ids().isEmpty()
        && array.columns() > 3) {
      ids.offer(array.ids());
    } else {
      ids.offerAll(file.rows(variable));
    }
    return ids;
  }

  private static int fit(Variable variable) {
    if (variable instanceof Variable.Dense array) {
      return !array.ids().isEmpty() ? 2 : (array.rows() == 1) != (array.columns() == 1) ? 1 : 0;
    }
    if (variable instanceof Variable.Sparse sparse) {
      return sparse.ids().isEmpty() ? 0 : 2;
    }
    return variable instanceof Variable.Sheet ? 2 : 0;
  }

  // A bare list has no numbers that would tell its header from its data, so the nodes must tell.
  private void offerAll(Rows sheet) {
    List<Row> rows = new ArrayList<>(sheet.headers());
    for (Optional<Row> next = sheet.next(); next.isPresent(); next = sheet.next()) {
      // A large table may serve for its header, so of the lower rows only the front is kept.
      next.filter(row -> !row.isComment())
          .map(row -> rows.size() < FRONT.size() ? row : row.only(FRONT))
          .ifPresent(rows::add);
    }
    int widest = rows.stream().mapToInt(Row::filled).max().orElse(0);
    rows.removeIf(row -> row.filled() < Math.min(2, Math.max(1, widest)));
    if (rows.isEmpty()) {
      throw origin.refusal("it lists no ids");
    }
    Row top = rows.get(0);
    List<Integer> columns = new ArrayList<>(FRONT);
    columns.sort(Comparator.comparing(column -> !Vocabulary.NODE.names(top.text(column))));
    for (int column : columns) {
      List<Row> below = rows.subList(1, rows.size());
      if (below.stream().allMatch(row -> row.isText(column) || row.isWhole(column))) {
        boolean headed =
            top.isBlank(column)
                || Vocabulary.NODE.names(top.text(column))
                || Vocabulary.namesLabel(top.text(column));
        if (!headed) {
          offer(rows.stream().map(row -> row.id(column)).toList());
        }
        offer(below.stream().map(row -> row.id(column)).toList());
      }
    }
    offer(
        top.ids(0, top.width()).stream()
            .filter(id -> !id.isEmpty() && !Vocabulary.namesLabel(id))
            .toList());
  }

  private void offer(List<String> ids) {
    if (ids.size() > 1 && Set.copyOf(ids).size() == ids.size()) {
      lists.add(ids);
    }
  }

  /** Returns the list that names most of the nodes, or has a name for each if they have none. */
  public List<String> naming(Nodes nodes) {
    Ids known = new Ids(nodes.allIds());
    List<String> best = List.of();
    double bestScore = 0;
    for (List<String> list : lists) {
      long hits =
          nodes.isNamed()
              ? list.stream().filter(id -> known.find(id) >= 0).count()
              : Ids.isOneEach(nodes, list.size()) ? 1 : 0;
      // Among equals, a list without strangers wins, and one that merely counts loses.
      double score =
          hits == 0
              ? 0
              : hits + (hits == list.size() ? 0.5 : 0) - (Ids.countFromZeroOrOne(list) ? 0.25 : 0);
      if (score > bestScore) {
        best = list;
        bestScore = score;
      }
    }
    if (best.isEmpty()) {
      throw origin.refusal(
          nodes.isNamed()
              ? "it has no list of distinct ids that names the nodes, such as "
                  + Origin.list(nodes.ids())
              : "it has no list of distinct ids, one for each node");
    }
    return best;
  }
}
