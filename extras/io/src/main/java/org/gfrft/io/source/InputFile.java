package org.gfrft.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** A file that a run has read, for the record of where a result came from. */
public final class InputFile {
  private final String name;
  private final Supplier<DigestInputStream> unread;
  private @Nullable String sha256;

  InputFile(String name, Supplier<DigestInputStream> unread) {
    this.name = name;
    this.unread = unread;
  }

  /** Returns the file's name as the user gave it; "-" is standard input. */
  public String name() {
    return name;
  }

  /**
   * Returns the SHA-256 of the file's bytes in hexadecimal, computed at the first call. Call it
   * once reading is over, and before outputs are committed, since one may replace the file.
   */
  public String sha256() {
    if (sha256 == null) {
      try (DigestInputStream rest = unread.get()) {
        rest.transferTo(OutputStream.nullOutputStream());
        sha256 = HexFormat.of().formatHex(rest.getMessageDigest().digest());
      } catch (IOException e) {
        throw new BadInputException(name + ": cannot be read again for its hash", e);
      }
    }
    return sha256;
  }

  static DigestInputStream digesting(InputStream bytes) {
    try {
      return new DigestInputStream(bytes, MessageDigest.getInstance("SHA-256"));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }
}
