package org.gfrft.io.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** The variables of one file, and the name that the user gave to pick one, which may be empty. */
public record Variables(Origin origin, List<Variable> all, String wanted) {
  private static final int LISTED = 30;

  /**
   * Returns the named variable, the only one, or the one that fits best.
   *
   * @param what the thing sought, such as "a graph"
   * @param fit 0 for a variable that cannot be it; of the others, only the highest compete
   */
  public Variable choose(String what, ToIntFunction<Variable> fit) {
    Variable chosen =
        !wanted.isEmpty() ? named() : all.size() == 1 ? all.get(0) : best(all, what, fit);
    if (!parts(chosen).isEmpty()) {
      chosen = best(parts(chosen), what, fit);
    }
    if (chosen instanceof Variable.Other other) {
      throw originOf(other).refusal("it holds " + other.content() + ", and cannot be " + what);
    }
    return chosen;
  }

  /** Returns the name for messages about one of the variables. */
  public Origin originOf(Variable variable) {
    return origin.variable(variable.name());
  }

  private Variable named() {
    String name = wanted.startsWith("/") ? wanted.substring(1) : wanted;
    return withParts(all)
        .filter(variable -> variable.name().equals(name))
        .findFirst()
        .or(() -> withParts(all).filter(v -> v.name().equalsIgnoreCase(name)).findFirst())
        .orElseThrow(
            () ->
                origin.refusal(
                    "it has no variable "
                        + Origin.quote(wanted)
                        + "; it holds "
                        + list(unpacked(all))));
  }

  private static List<Variable> parts(Variable variable) {
    return variable instanceof Variable.Other other ? other.parts() : List.of();
  }

  private static Stream<Variable> withParts(List<Variable> variables) {
    return variables.stream().flatMap(v -> Stream.concat(Stream.of(v), withParts(parts(v))));
  }

  /** Returns the variables, with its parts in the place of each that has some. */
  private static List<Variable> unpacked(List<Variable> variables) {
    return variables.stream()
        .flatMap(v -> parts(v).isEmpty() ? Stream.of(v) : parts(v).stream())
        .distinct()
        .toList();
  }

  private Variable best(List<Variable> among, String what, ToIntFunction<Variable> fit) {
    int top = Math.max(1, among.stream().mapToInt(fit).max().orElse(0));
    List<Variable> fitting = among.stream().filter(v -> fit.applyAsInt(v) == top).toList();
    if (fitting.isEmpty() && !unpacked(among).equals(among)) {
      return best(unpacked(among), what, fit);
    }
    // A struct that stands for one of its fields does not compete with its own fields.
    List<Variable> best =
        fitting.stream()
            .filter(v -> fitting.stream().noneMatch(o -> v.name().startsWith(o.name() + ".")))
            .toList();
    if (best.size() != 1) {
      String problem =
          best.isEmpty()
              ? "nothing in it fits as " + what + "; it holds " + list(among)
              : "several variables could be " + what + ": " + list(best);
      throw origin.refusal(
          all.isEmpty() ? problem : problem + "; pick one with " + origin.name() + ":NAME");
    }
    origin.note("took " + describe(best.get(0)) + " as " + what + "; FILE:NAME picks another");
    return best.get(0);
  }

  private static String list(List<Variable> variables) {
    if (variables.isEmpty()) {
      return "nothing";
    }
    String listed =
        variables.stream().limit(LISTED).map(Variables::describe).collect(Collectors.joining(", "));
    return variables.size() > LISTED ? listed + ", …" : listed;
  }

  private static String describe(Variable variable) {
    String name = variable.name().isEmpty() ? "one unnamed item" : Origin.quote(variable.name());
    if (variable instanceof Variable.Dense dense) {
      return name + " (" + dense.rows() + " × " + dense.columns() + ")";
    }
    if (variable instanceof Variable.Sparse sparse) {
      return name + " (sparse, " + sparse.rows() + " × " + sparse.columns() + ")";
    }
    return variable instanceof Variable.Other other ? name + " (" + other.content() + ")" : name;
  }

  /** Returns the rows of a variable that {@link #choose} gave. */
  public Rows rows(Variable variable) {
    Origin place = originOf(variable);
    if (variable instanceof Variable.Sheet sheet) {
      return sheet.rows().get();
    }
    if (variable instanceof Variable.Sparse sparse) {
      MemoryGuard.requireTable(place.name(), sparse.rows(), sparse.columns());
      Matrix values = sparse.entries().get().toMatrix(place, sparse.rows(), sparse.columns());
      return rows(Variable.Dense.of(sparse.name(), values.rows(), values.columns(), () -> values));
    }
    Variable.Dense array = (Variable.Dense) variable;
    if (array.rows() == 0 || array.columns() == 0) {
      throw place.refusal("the array is empty");
    }
    List<String> names = new ArrayList<>(array.ids());
    array.index().ifPresent(index -> names.add(0, index.header()));
    Set<Integer> labels = array.index().isPresent() ? Set.of(0) : Set.of();
    return array.ids().isEmpty() ? Rows.of(array) : Rows.headed(names, labels, Rows.of(array));
  }
}
