package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveFeedTest {
  /** Gives one line at a time, and counts those that were asked for. */
  private static final class Feed extends InputStream {
    private final String[] lines;
    private int sent;

    Feed(String text) {
      lines = text.split("(?<=\n)", -1);
    }

    @Override
    public int read() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
      if (sent == lines.length || lines[sent].isEmpty()) {
        return -1;
      }
      byte[] line = lines[sent++].getBytes(UTF_8);
      System.arraycopy(line, 0, bytes, offset, line.length);
      return line.length;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,,3\n2.5,,3\n3.5,,3\n",
        "701,702,703\n1.5,,3\n2.5,,3\n3.5,,3\n",
        "time,703,702,701\r\n01/02/2024 8:00,3,,1.5\r\n01/02/2024 9:00,3,,2.5\r\n01/02/2024 10:00,3,,3.5\r\n",
        "# a feed\n701 702 703\n1.5 NA 3\n2.5 NA 3\n3.5 NA 3\n"
      })
  void eachRowIsReadBeforeTheNextIsAskedFor(String text) {
    Feed feed = new Feed(text);
    int above = (int) text.lines().count() - 3;
    int rows = 0;
    try (DataReader reader = DataReader.settings().standardInput(feed).open()) {
      Nodes nodes = Nodes.named(List.of("701", "702", "703"));
      for (SignalTable block :
          reader.table("-", nodes).gaps(Gaps.ALLOWED).live(true).stream().blocks(1)) {
        assertThat(block.values().toArray()).containsExactly(++rows + 0.5, Double.NaN, 3);
        assertThat(block.times().isPresent()).isEqualTo(text.startsWith("time"));
        assertThat(feed.sent).isEqualTo(above + rows);
      }
    }
    assertThat(rows).isEqualTo(3);
  }
}
