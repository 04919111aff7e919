package org.gfrft.report.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.gfrft.core.Decibels;
import org.gfrft.report.page.Finding.Figure;
import org.gfrft.report.page.Finding.Tone;
import org.gfrft.report.page.Precision;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GainTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -10       | -13.0103  | 0   | +3.01 dB | Better: 50% less squared error.
          -13.0103  | -10       | 0   | −3.01 dB | Worse: 100% more squared error.
          -10       | -10.09    | 0   | +0.09 dB | Negligible: 2% less squared error.
          -10       | -9.999    | 0   | −0.00 dB | Negligible: under 1% more squared error.
          -10       | -10.5     | 0.4 | +0.50 dB | Inside its interval, so it could be luck. 95% interval: ± 0.57 dB.
          -10       | -10       | 0.4 | 0.00 dB  | No difference.
          -10       | -Infinity | 0   | +∞ dB    | Exact, where the other is not.
          -Infinity | -10       | 0   | −∞ dB    | Worse: only the other is exact.
          -290      | -310      | 0   | 0.00 dB  | No difference.
          -Infinity | -Infinity | 0   | 0.00 dB  | No difference.
          """)
  void saysWhatAGainIsWorth(double from, double to, double margin, String value, String meaning) {
    Figure figure =
        Gain.between(new Decibels(from, margin), new Decibels(to, margin), new Precision(0))
            .figure("");
    assertThat(figure.value().replace('\u00a0', ' ')).isEqualTo(value);
    assertThat(figure.meaning().replace('\u00a0', ' ')).isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource({
    "9, -1.5, +10.50 dB (but +1.50 dB over no samples)",
    "9, 4, +5.00 dB (but −4.00 dB over no samples)",
    "0, -3, +3.00 dB"
  })
  void aGainFromAnErrorAboveThatOfNoSamplesIsSetAgainstThose(double from, double to, String words) {
    Gain gain =
        Gain.between(new Decibels(from - 20, 0), new Decibels(to - 20, 0), new Precision(-20));

    assertThat(gain.inWords().replace('\u00a0', ' ')).isEqualTo(words);
    assertThat(gain.figure("").meaning().startsWith("Better")).isEqualTo(from == 0);
    assertThat(gain.figure("").tone()).isEqualTo(from == 0 ? Tone.GOOD : Tone.PLAIN);
  }
}
