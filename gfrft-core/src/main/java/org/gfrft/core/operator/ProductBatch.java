package org.gfrft.core.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.transform.FractionalTransform;
import org.gfrft.core.transform.OrderSeries;
import org.gfrft.core.transform.PlaneRotation;

/**
 * Applies the operators of many orders side by side, each to a few columns. Their rotations then
 * share two products, and their {@link Deferred} inverses share {@link ConjugateGradients}. It is
 * meant for one thread.
 */
public final class ProductBatch {

  /** Summing a series for one entry takes as long as so many multiplications in a product. */
  private static final int SERIES_COST = 100;

  private final OperatorAlgebra operators;

  /** The latest weights, and the P that serves them under every filter and K. */
  private double[] weights = {};

  private Matrix weighted = Matrix.ofRows();

  public ProductBatch(OperatorAlgebra operators) {
    this.operators = operators;
  }

  /** An operator times some columns. Unless a batch has computed it, it computes itself. */
  public static final class Product {
    private final Chain operator;
    private List<Factor> rest;
    private Matrix columns;

    public Product(Chain operator, Matrix columns) {
      this.operator = operator;
      this.rest = operator.factors();
      this.columns = columns;
    }

    /** Returns the result. */
    public Matrix value() {
      return rest.isEmpty() ? operator.scaled(columns) : operator.apply(columns);
    }

    private Factor next() {
      return rest.get(rest.size() - 1);
    }

    private void advance(Matrix result) {
      rest = rest.subList(0, rest.size() - 1);
      columns = result;
    }
  }

  /**
   * Returns whether an operator had better wait for those of the other orders: it has no dense
   * factor to keep meanwhile, and iterating costs less than its inverse's entries would.
   */
  public static boolean pays(Chain operator, int columns, int orders) {
    return operator.factors().stream()
            .noneMatch(factor -> factor instanceof Dense || factor instanceof Rotation.Orthogonal)
        && operator.factors().stream()
            .anyMatch(
                factor ->
                    isInverse(factor)
                        && iteratingPays(((Deferred) factor).gram(), columns, orders));
  }

  private static boolean isInverse(Factor factor) {
    return factor instanceof Deferred deferred && deferred.inverted();
  }

  private static boolean iteratingPays(WeightedGram gram, int columns, int orders) {
    double n = gram.thin.rows();
    double k = gram.thin.columns();
    // Folding averages the weights, so about half of the worst case's steps are taken.
    double steps = ConjugateGradients.mostSteps(gram) / 2;
    double iterating =
        n * n * n / 2
            + steps
                * Math.max(ConjugateGradients.FEWEST_COLUMNS, (double) columns * orders)
                * n
                * (n + 2 * k);
    double forming =
        n * n * k * Math.min(orders, OrderSeries.TERMS)
            + orders * k * (SERIES_COST * n + (n + k) * k / 2);
    return iterating < forming;
  }

  /** Takes products through their factors from the right, all those of one kind together. */
  public void compute(List<Product> products) {
    List<Product> open = new ArrayList<>(products);
    open.removeIf(product -> product.rest.isEmpty());
    while (!open.isEmpty()) {
      List<Product> inverting = open.stream().filter(product -> isInverse(product.next())).toList();
      List<Product> others =
          open.stream()
              .filter(product -> !isInverse(product.next()) && !isPower(product.next()))
              .toList();
      if (!others.isEmpty()) {
        others.forEach(this::stepAlone);
      } else if (inverting.size() < open.size()) {
        rotate(open.stream().filter(product -> isPower(product.next())).toList());
      } else {
        WeightedGram first = gram(inverting.get(0));
        solve(first, inverting.stream().filter(product -> gram(product).isAlike(first)).toList());
      }
      open.removeIf(product -> product.rest.isEmpty());
    }
  }

  private boolean isPower(Factor factor) {
    return factor instanceof Rotation.Power power && power.base().equals(operators.transform());
  }

  private static WeightedGram gram(Product product) {
    return ((Deferred) product.next()).gram();
  }

  private void stepAlone(Product product) {
    product.advance(operators.evaluator().apply(product.next(), product.columns));
  }

  private void rotate(List<Product> products) {
    FractionalTransform transform = operators.transform();
    double[] coordinates =
        transform
            .algebra()
            .multiply(Matrix.ofRows(columnsOf(products).toArray(double[][]::new)), transform.axes())
            .toArray();
    List<PlaneRotation> rotations = rotations(products, product -> (Rotation.Power) product.next());
    for (int i = 0; i < rotations.size(); i++) {
      rotations.get(i).forth(coordinates, i * transform.size());
    }
    Matrix rotated =
        transform
            .algebra()
            .multiply(
                Matrix.wrap(rotations.size(), transform.size(), coordinates),
                transform.axes().transpose());
    advance(products, rotated::row);
  }

  private void solve(WeightedGram gram, List<Product> products) {
    // Each mode's decoder begins with the prior's inverse, on the same samples.
    Map<List<Object>, List<Product>> equal = new LinkedHashMap<>();
    for (Product product : products) {
      equal
          .computeIfAbsent(List.of(product.next(), product.columns), key -> new ArrayList<>())
          .add(product);
    }
    List<Product> distinct = equal.values().stream().map(twins -> twins.get(0)).toList();
    if (!Arrays.equals(weights, gram.weights)) {
      weighted = ConjugateGradients.inPlanes(gram);
      weights = gram.weights;
    }
    Optional<List<double[]>> solutions =
        new ConjugateGradients(gram, weighted)
            .solve(rotations(distinct, product -> gram(product).rotation), columnsOf(distinct));
    solutions.ifPresentOrElse(
        solved -> advance(distinct, solved::get), () -> distinct.forEach(this::stepAlone));
    for (List<Product> twins : equal.values()) {
      twins.stream().skip(1).forEach(twin -> twin.advance(twins.get(0).columns));
    }
  }

  private static List<double[]> columnsOf(List<Product> products) {
    List<double[]> columns = new ArrayList<>();
    for (Product product : products) {
      IntStream.range(0, product.columns.columns())
          .mapToObj(product.columns::column)
          .forEach(columns::add);
    }
    return columns;
  }

  /** Returns a rotation for each of the products' columns. */
  private static List<PlaneRotation> rotations(
      List<Product> products, Function<Product, Rotation.Power> powers) {
    List<PlaneRotation> rotations = new ArrayList<>();
    for (Product product : products) {
      Rotation.Power power = powers.apply(product);
      rotations.addAll(
          Collections.nCopies(product.columns.columns(), power.base().inPlanes(power.order())));
    }
    return rotations;
  }

  /** Gives the products their results, in the order of {@link #columnsOf}. */
  private static void advance(List<Product> products, IntFunction<double[]> results) {
    int first = 0;
    for (Product product : products) {
      int count = product.columns.columns();
      product.advance(
          Matrix.ofRows(
                  IntStream.range(first, first + count).mapToObj(results).toArray(double[][]::new))
              .transpose());
      first += count;
    }
  }
}
