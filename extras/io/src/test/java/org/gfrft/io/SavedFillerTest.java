package org.gfrft.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFillerTest {
  private static final Matrix WAVES =
      Matrix.of(64, 5, (t, i) -> 10 + Math.sin(Math.PI * t / 8 + 0.2 * i));

  /**
   * Each learned from WAVES with a little noise, on a path, with a period of 16 and node 2 unread.
   */
  @ParameterizedTest
  @ValueSource(strings = {"interpolation", "autoregression", "cycles"})
  void aFileOfFormatOneStillFills(String name) throws IOException {
    try (InputStream bytes = getClass().getResourceAsStream("/fillers/" + name + ".npz")) {
      SavedFiller saved = SavedFiller.load(bytes);
      Matrix holed =
          Matrix.of(
              64, 5, (t, i) -> i == 2 || (t % 9 == 4 && i == 1) ? Double.NaN : WAVES.get(t, i));

      assertThat(saved.filler().contents().fillers()).containsExactly(name, "kriging");
      assertThat(saved.filler().fill(holed).values().toArray())
          .containsExactly(WAVES.toArray(), within(0.2));
    }
  }

  /**
   * Both learned showers at two gauges with interpolation alone. The ids and the estimates are
   * those of the release that wrote them, with its threshold for zeros and its shifts to the mean.
   */
  @ParameterizedTest
  @CsvSource({
    "zeros, 02017bdf, 8.333333333333334, 15.1, 0, 1.847646078213536",
    "means, cab53aa4, 8.012275787859528, 14.789374716900156, 0.11568098275631461, 0.8994943292132325"
  })
  void aFileOfFormatOneKeepsItsNumbersAndItsFormat(
      String name, String id, double first, double second, double dry, double deviation)
      throws IOException {
    double gap = Double.NaN;
    Matrix later =
        Matrix.ofRows(
                new double[] {0, gap, 0.2, gap, 30, gap, 0},
                new double[] {8, gap, gap, 9, 0, gap, 0})
            .transpose();
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    try (InputStream bytes = getClass().getResourceAsStream("/fillers/" + name + ".npz")) {
      SavedFiller.load(bytes).save(again);
    }

    SavedFiller saved = SavedFiller.load(new ByteArrayInputStream(again.toByteArray()));
    FilledTable filled = saved.filler().fill(later);

    Matrix values = filled.values();
    assertThat(saved.id()).isEqualTo(id);
    assertThat(saved.filler().contents().arrays()).doesNotContainKey("sensors");
    assertThat(
            new double[] {
              values.get(1, 0),
              values.get(1, 1),
              values.get(3, 0),
              values.get(5, 1),
              filled.deviations().get(3, 0)
            })
        .containsExactly(new double[] {0, first, second, dry, deviation}, within(1e-12));
  }

  @Test
  void comesBackWholeAndIsRefusedOnceChanged() throws IOException {
    SavedFiller saved =
        SavedFiller.of(Filling.of(WAVES).fillers(Choice.of("interpolation")).wrap(12).store())
            .withProvenance(Map.of("site", "north"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    saved.save(bytes);
    SavedFiller loaded = SavedFiller.load(new ByteArrayInputStream(bytes.toByteArray()));

    assertThat(loaded.filler().contents()).isEqualTo(saved.filler().contents());
    assertThat(loaded.filler().turn()).hasValue(12);
    assertThat(loaded.provenance()).containsEntry("site", "north");
    assertThatThrownBy(() -> SavedFiller.load(edited(bytes, "\"3\"", "\"x\"")))
        .hasMessageContaining("changed");
    assertThatThrownBy(() -> SavedFiller.load(edited(bytes, "-filler", "-fuller")))
        .hasMessageContaining("format");
  }

  /** Replaces a text in the manifest, which NumPy spells with four bytes to a letter. */
  private static InputStream edited(ByteArrayOutputStream archive, String from, String to)
      throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive.toByteArray()));
        ZipOutputStream out = new ZipOutputStream(copy)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            new String(in.readAllBytes(), ISO_8859_1)
                .replace(wide(from), wide(to))
                .getBytes(ISO_8859_1));
      }
    }
    return new ByteArrayInputStream(copy.toByteArray());
  }

  private static String wide(String text) {
    return text.chars().mapToObj(letter -> (char) letter + "\0\0\0").collect(Collectors.joining());
  }
}
