package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gfrft.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoiceTest {
  @Test
  void aValueMayHoldColonsAndAMatrixKeepsItsFilesName() {
    Choice choice = Choice.of("Stochastic:matrix=C:\\data.mat:G:domain=gft");

    assertThat(choice.option("matrix")).contains("C:\\data.mat:G");
    assertThat(choice.with("matrix", Examples.identity(2)))
        .hasToString("stochastic:matrix=C:\\data.mat:G:domain=gft");
  }

  @ParameterizedTest
  @ValueSource(strings = {"krr:beta", "krr:", "krr:beta=1:beta=2"})
  void refusesWhatIsNotOptionEqualsValue(String text) {
    assertThatThrownBy(() -> Choice.of(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(text);
  }
}
