package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.core.Model;
import org.gfrft.core.ModelContents;
import org.gfrft.core.ModelStage;

/** The hashes that reading a model checks, so how they are computed is part of the format. */
final class Fingerprint {
  private static final int BYTES = 4;

  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }

  /** Returns a model's id. */
  static String of(Model model) {
    Fingerprint hash = new Fingerprint();
    if (model.stages().isEmpty()) {
      ModelContents contents = model.contents();
      contents
          .arrays()
          .forEach(
              (name, array) -> hash.add(List.of(name, array.rows(), array.columns())).add(array));
      contents.texts().forEach((name, texts) -> hash.add(List.of(name, texts)));
      return hash.finish();
    }
    hash.digest.update(model.rowLevel().toString().getBytes(UTF_8));
    hash.add(Matrix.ofRows(model.mean()));
    for (ModelStage stage : model.stages()) {
      hash.add(Matrix.ofRows(new double[] {stage.order()}))
          .add(stage.encoder())
          .add(stage.decoder());
      stage.deviations().ifPresent(values -> hash.add(Matrix.ofRows(values)));
    }
    return hash.finish();
  }

  /** Returns the hash of some texts, numbers, truth values and lists of them. */
  static String ofValues(List<?> values) {
    return new Fingerprint().add(values).finish();
  }

  /** Each text follows its length, so that no two lists give the same bytes. */
  private Fingerprint add(List<?> values) {
    digest.update(("[" + values.size()).getBytes(UTF_8));
    for (Object value : values) {
      if (value instanceof List<?> list) {
        add(list);
      } else {
        String text = String.valueOf(value);
        digest.update(("," + text.length() + ":" + text).getBytes(UTF_8));
      }
    }
    return this;
  }

  private Fingerprint add(Matrix matrix) {
    ByteBuffer bytes = ByteBuffer.allocate(matrix.columns() * Double.BYTES);
    for (int row = 0; row < matrix.rows(); row++) {
      bytes.asDoubleBuffer().put(matrix.row(row));
      digest.update(bytes.array());
    }
    return this;
  }

  private String finish() {
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }
}
