package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.io.Hint.Remedy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin's matrix follows its file's ids. In the texts, / ends a line. */
class MatrixIdsTest {
  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private Matrix read(Nodes nodes, String lines) {
    return reading.with(reader -> reader.matrix(reading.file(lines.replace('/', '\n')), nodes));
  }

  private static Nodes nodes(String ids) {
    return Nodes.named(List.of(ids.split(" ", -1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a b c|1.5,2,3/2,4,5/3,5,6",
        "a b c|,c,a,b/b,5,2,4/c,6,3,5/a,3,1.5,2",
        "a b c|c,a,b/6,3,5/3,1.5,2/5,2,4",
        "a b c|,c,a,b/0,6,3,5/1,3,1.5,2/2,5,2,4",
        "a b c|c,6,3,5/a,3,1.5,2/b,5,2,4",
        "a b c|V1,V2,V3/1.5,2,3/2,4,5/3,5,6",
        "71 72 73|73,71,72/6,3,5/3,1.5,2/5,2,4",
        "71 72 73|,73,71,72/72,5,2,4/73,6,3,5/71,3,1.5,2",
        "1 2 3|,0,1,2/0,1.5,2,3/1,2,4,5/2,3,5,6"
      })
  void aSquareMatrixComesInNodeOrder(String ids, String lines) {
    assertThat(read(nodes(ids), lines).toArray()).containsExactly(1.5, 2, 3, 2, 4, 5, 3, 5, 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a b c|id,u,v/c,5,6/a,1,2/b,3,4",
        "71 72 73|73,5,6/71,1,2/72,3,4",
        "1 2 3|id,u,v/3,5,6/1,1,2/2,3,4"
      })
  void theRowsOfABasisFollowTheirIds(String ids, String lines) {
    assertThat(read(nodes(ids), lines).toArray()).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(reading.notes).anyMatch(note -> note.endsWith("matched by id"));
  }

  @Test
  void theColumnsOfAnOperatorFollowTheirIdsThroughACutGraph() {
    assertThat(read(nodes("a b c d").first(3), "d,c,a,b/9,0,1,-1/9,-1,0,1").toArray())
        .containsExactly(1, -1, 0, 0, 1, -1);
  }

  @Test
  void nodesWithoutIdsAreKnownByTheirNumbers() {
    assertThat(read(Nodes.unnamed(3), "node,u/2,5/0,1/1,3").toArray()).containsExactly(1, 3, 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,1,2/x,3,4/b,5,6",
        "x,1,2/y,3,4/z,5,6",
        "a,1,2/a,3,4/b,5,6",
        "x,y,z/1,2,3/4,5,6/7,8,9"
      })
  void otherIdsAreRefusedUnlessPositionsCount(String lines) {
    assertThatThrownBy(() -> read(nodes("a b c"), lines))
        .isInstanceOfSatisfying(
            BadFileException.class,
            refusal -> {
              assertThat(refusal.note().text()).contains("the ids do not match", "'c'");
              assertThat(refusal.note().hint().orElseThrow().remedies())
                  .containsExactly(Remedy.BY_POSITION);
            });
    reading.told(reader -> reader.byPosition(true));
    assertThat(read(nodes("a b c"), lines).toArray()).startsWith(1, 2, 3, 4, 5, 6);
  }
}
