package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GmlTest {
  private static final String NODES = " node [ id 0 ] node [ id 1 ] ";
  private static final String THERE = " edge [ source 0 target 1 weight 1 ] ";
  private static final String BACK = " edge [ source 1 target 0 weight 5 ] ";

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "directed 1" + NODES + THERE + BACK,
        NODES + THERE + "directed 1" + BACK,
        THERE + BACK + NODES + "directed 1",
        NODES
            + "edge [ source 0 target 1 value 1 directed 1 ]"
            + "edge [ directed 1 source 1 target 0 value 5 ]"
      })
  void theDirectionMayStandAnywhere(String members) {
    assertThat(reading.graph("graph [ " + members + " ]").arcs())
        .containsExactly(new Graph.Edge(0, 1, 1), new Graph.Edge(1, 0, 5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "directed 0", "style [ directed 1 ]", "label \"directed 1\""})
  void nothingElseMakesAGraphDirected(String member) {
    assertThat(reading.graph("graph [" + NODES + THERE + BACK + member + " ]").isDirected())
        .isFalse();
  }

  @Test
  void aGraphWithinAnotherListIsNotTheFilesGraph() {
    String other = "template [ graph [ node [ id 7 ] ] ]\n";
    String text = "Creator \"graph [\"\n" + other + "graph [" + NODES + THERE + "]\n" + other;
    assertThat(reading.graph(text).ids()).containsExactly("0", "1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "M&uuml;nchen &Uuml;ber Stra&szlig;e|München Über Straße",
        "&iexcl;&deg;&Agrave;&times;&eacute;&divide;&yuml;|¡°À×é÷ÿ",
        "&#246;&#xF6;&#XF6;&#00000246;&#128512;|öööö😀",
        "&lt;&quot;&apos;&gt; &#36;1 &#92;|<\"'> $1 \\",
        "&amp;uuml;|&uuml;",
        "R&D; &#9999999; &#x110000; & more|R&D; &#9999999; &#x110000; & more"
      })
  void entitiesBecomeTheirCharacters(String written, String meant) {
    String nodes = "node [ id 0 label \"" + written + "\" ] node [ id 1 label \"b\" ]";
    assertThat(reading.graph("graph [ " + nodes + THERE + "]").ids()).contains(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "edge [ source 0 target 1 weight ]" + BACK + "]|line 2: 'weight' has no value",
        "directed ]|line 2: 'directed' has no value",
        "[ id 2 ] ]|line 2: a value has no key",
        "] graph [ ]|line 2: a second graph"
      })
  void aSlipIsRefusedWithItsLine(String end, String message) {
    assertThatThrownBy(() -> reading.graph("graph [" + NODES + THERE + "\n" + end))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
