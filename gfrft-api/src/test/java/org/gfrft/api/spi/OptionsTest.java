package org.gfrft.api.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static final Option<Double> RATE = Option.positive("rate", "A rate").withDefault(2.0);
  private static final Option<Integer> SIZE = Option.count("size", "A size");
  private static final Option<String> SIDE = Option.oneOf("side", "A side", "left", "right");
  private static final Option<Response> SHAPE = Option.response("shape", "A shape");

  private record Example(String name, String description, List<Option<?>> options)
      implements Plugin {}

  private static Options options(Map<String, ?> values) {
    return Options.of(
        new Example("example", "An example", List.of(RATE, SIZE, SIDE, SHAPE)), values);
  }

  @Test
  void takesTextOrTypedValuesAndFallsBackOnDefaults() {
    Options options = options(Map.of("size", 3, "shape", "G2"));

    assertThat(options.get(SIZE)).isEqualTo(3);
    assertThat(options.get(SHAPE).at(2, 2)).isEqualTo(Math.exp(-1));
    assertThat(options.get(RATE)).isEqualTo(2);
    assertThat(options.get(SIDE)).isEqualTo("left");
    assertThat(options(Map.of()).find(SIZE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "rate,0,above 0",
    "rate,NaN,above 0",
    "size,1.5,whole number",
    "side,up,left or right",
    "shape,g3,lowpass",
    "speed,1,known: rate"
  })
  void saysWhatItWouldAccept(String option, String value, String hint) {
    assertThatThrownBy(() -> options(Map.of(option, value)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("example", hint);
  }
}
