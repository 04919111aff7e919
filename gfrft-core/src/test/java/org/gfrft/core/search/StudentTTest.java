package org.gfrft.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentTTest {
  @ParameterizedTest
  @CsvSource({"1,12.7062", "2,4.3027", "5,2.5706", "30,2.0423", "99999,1.9600"})
  void matchesThePublishedTable(int degrees, double critical) {
    assertThat(StudentT.critical(degrees)).isCloseTo(critical, within(1e-4));
  }
}
