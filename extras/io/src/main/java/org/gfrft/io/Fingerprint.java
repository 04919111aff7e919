package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.gfrft.api.Matrix;
import org.gfrft.core.Model;
import org.gfrft.core.ModelStage;

/** A model's id. Reading checks it, so how it is computed is part of the format. */
final class Fingerprint {
  private static final int BYTES = 4;

  private Fingerprint() {}

  static String of(Model model) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
    digest.update(model.rowLevel().toString().getBytes(UTF_8));
    add(digest, Matrix.ofRows(model.mean()));
    for (ModelStage stage : model.stages()) {
      add(digest, Matrix.ofRows(new double[] {stage.order()}));
      add(digest, stage.encoder());
      add(digest, stage.decoder());
      stage.deviations().ifPresent(values -> add(digest, Matrix.ofRows(values)));
    }
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }

  private static void add(MessageDigest digest, Matrix matrix) {
    ByteBuffer bytes = ByteBuffer.allocate(matrix.columns() * Double.BYTES);
    for (int row = 0; row < matrix.rows(); row++) {
      bytes.asDoubleBuffer().put(matrix.row(row));
      digest.update(bytes.array());
    }
  }
}
