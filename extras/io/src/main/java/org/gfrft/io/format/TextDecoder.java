package org.gfrft.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.source.Given;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/** Decodes text: by its byte-order mark, as the user says, or else as UTF-8 or Windows-1252. */
final class TextDecoder extends Reader {
  private final InputStream bytes;
  private final Origin origin;
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 14).flip();
  private final CharBuffer decoded = CharBuffer.allocate(1 << 14).flip();
  private CharsetDecoder decoder = UTF_8.newDecoder();
  private boolean ended;

  private TextDecoder(Source source) {
    this.bytes = source.stream();
    this.origin = source.origin();
  }

  static Reader open(Source source, Given<Charset> named) throws IOException {
    String head = new String(source.head(4), ISO_8859_1);
    Optional<Charset> known = marked(head).or(named::use).or(() -> wide(head));
    return known.isPresent()
        ? new InputStreamReader(source.stream(), known.get().newDecoder())
        : new TextDecoder(source);
  }

  private static Optional<Charset> marked(String head) {
    if (head.equals("\377\376\0\0") || head.equals("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return head.startsWith("\357\273\277") ? Optional.of(UTF_8) : Optional.empty();
  }

  /** UTF-16 without a mark shows in the zero byte beside each Latin character. */
  private static Optional<Charset> wide(String head) {
    int zero = head.indexOf(0);
    if (head.length() < 4 || zero < 0 || zero > 1 || head.indexOf(0, zero + 1) != zero + 2) {
      return Optional.empty();
    }
    return Optional.of(zero == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    while (!decoded.hasRemaining()) {
      if (ended && !pending.hasRemaining()) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(chars, offset, count);
    return count;
  }

  @Override
  public boolean ready() throws IOException {
    return decoded.hasRemaining() || bytes.available() > 0;
  }

  private void decodeMore() throws IOException {
    pending.compact();
    int count = ended ? -1 : bytes.read(pending.array(), pending.position(), pending.remaining());
    ended = count < 0;
    pending.position(pending.position() + Math.max(0, count)).flip();
    CoderResult result = decoder.decode(pending, decoded.clear(), ended);
    decoded.flip();
    if (result.isError()) {
      if (!decoder.charset().equals(UTF_8)) {
        result.throwException();
      }
      // Binary files are refused a moment later, and need no note on their encoding.
      if (ISO_8859_1.decode(pending.duplicate().rewind()).toString().indexOf(0) < 0) {
        origin.note(
            "not UTF-8, so read as Windows-1252",
            Hint.of("{} names another code page", Remedy.ENCODING));
      }
      decoder = Charset.forName("windows-1252").newDecoder();
      decoder.onUnmappableCharacter(CodingErrorAction.REPLACE);
    }
  }

  @Override
  public void close() {
    // The source owns the bytes.
  }
}
