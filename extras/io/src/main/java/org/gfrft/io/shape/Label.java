package org.gfrft.io.shape;

import java.util.List;
import java.util.Optional;

/** A cell that is no reading: its text as it is written back, and its time if it is a typed one. */
public record Label(String text, Optional<StoredTime> time) {
  /** Returns a label that is only text. */
  public static Label of(String text) {
    return new Label(text, Optional.empty());
  }

  /** Returns the texts of some labels. */
  public static List<String> texts(List<Label> labels) {
    return labels.stream().map(Label::text).toList();
  }

  /** Returns a typed time with its spelling. */
  public static Label of(String text, StoredTime time) {
    return new Label(text, Optional.of(time));
  }
}
