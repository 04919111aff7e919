package org.gfrft.io;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the caller can do about a refusal or a guess. It names its remedies by type, so that each
 * program can word them as its own users know them.
 *
 * @since 1.1
 */
public final class Hint implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String SLOT = "{}";

  private final String sentence;
  private final List<Remedy> remedies;

  /**
   * A setting or a step that a hint can point to. Later versions add more.
   *
   * @since 1.1
   */
  public enum Remedy {
    ENCODING("encoding()"),
    DECIMAL_MARK("decimalMark()"),
    HEADER("header(true)"),
    NO_HEADER("header(false)"),
    LABELS("labels()"),
    TRANSPOSE("transpose()"),
    BY_POSITION("byPosition()"),
    MISSING("missing()"),
    DATE_ORDER("dateOrder()"),
    IDS("ids()"),
    VALUE("value()"),
    WHERE("where()"),
    TABLE_NODES("tableNodes()"),
    GRAPH_FORM("form()"),
    AXES("axes()"),
    SIGMA("sigma()"),
    MIN_WEIGHT("minWeight()"),
    NEIGHBOURS("neighbours()"),
    /** Read the file as distances. */
    DISTANCES("distances()"),
    /** Read the file as coordinates. */
    COORDINATES("coordinates()"),
    /** Estimate the table's gaps first. */
    FILL("Gfrft.filling()"),
    /** Raise the heap. The size follows the name without a space, as in -Xmx4g. */
    HEAP("-Xmx"),
    /**
     * Say what stands between cells.
     *
     * @since 1.2
     */
    SEPARATOR("separator()"),
    /**
     * Name the columns of readings.
     *
     * @since 1.2
     */
    SENSORS("sensors()"),
    /**
     * Name the column that has each row's node.
     *
     * @since 1.2
     */
    ID_COLUMN("idColumn()"),
    /**
     * Name the columns of the time.
     *
     * @since 1.2
     */
    TIME_COLUMN("timeColumn()");

    private final String inJava;

    Remedy(String inJava) {
      this.inJava = inJava;
    }

    /** Returns the name by which a Java program knows it. */
    String inJava() {
      return inJava;
    }
  }

  private Hint(String sentence, List<Remedy> remedies) {
    this.sentence = sentence;
    this.remedies = remedies;
  }

  /** Returns a hint whose sentence has a {} for each remedy, in their order. */
  public static Hint of(String sentence, Remedy... remedies) {
    if (sentence.length() - sentence.replace(SLOT, "").length()
        != SLOT.length() * remedies.length) {
      throw new IllegalArgumentException(remedies.length + " remedies do not fit: " + sentence);
    }
    return new Hint(sentence, List.of(remedies));
  }

  /** Returns what the hint points to. */
  public List<Remedy> remedies() {
    return remedies;
  }

  /** Returns the sentence, with the given name for each remedy. */
  public String words(Function<Remedy, String> names) {
    StringBuilder words = new StringBuilder();
    int from = 0;
    for (Remedy remedy : remedies) {
      int slot = sentence.indexOf(SLOT, from);
      words.append(sentence, from, slot).append(names.apply(remedy));
      from = slot + SLOT.length();
    }
    return words.append(sentence, from, sentence.length()).toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hint hint
        && sentence.equals(hint.sentence)
        && remedies.equals(hint.remedies);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sentence, remedies);
  }

  @Override
  public String toString() {
    return words(Remedy::inJava);
  }
}
