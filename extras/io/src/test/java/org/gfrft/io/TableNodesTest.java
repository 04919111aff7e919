package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.gfrft.api.Graph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which nodes a table's columns stand for, where the table or the graph alone does not say. */
class TableNodesTest {
  private static final String SITES = "index,id,x,y\n0,30,0,0\n1,10,1,0\n2,40,3,0\n3,20,7,0\n";

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private SignalTable besideSites(String table) {
    return reading.with(
        reader ->
            reader
                .table(
                    reading.file(table),
                    reader.coordinates(reading.file(SITES)).neighbours(1).read().nodes())
                .read());
  }

  @Test
  void columnsWithoutIdsFollowTheSortedIdsWithAWarning() {
    assertThat(besideSites("3.5,1.5,4.5,2.5\n").values().toArray())
        .containsExactly(3.5, 1.5, 4.5, 2.5);
    assertThat(reading.notes)
        .anyMatch(note -> note.contains("another order") && note.contains("ids()"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SITES,
        "30\n10\n40\n20\n",
        "Sensors\n30\n10\n40\n20",
        "30,10,40,20",
        "30 10 40 20\n",
        "time,30,10,40,20\n1,1.5,2.5,3.5,4.5\n"
      })
  void aFileOfIdsNamesTheColumns(String ids) {
    reading.told(reader -> reader.ids(reading.file(ids)));
    for (String table :
        List.of(
            "3.5,1.5,4.5,2.5\n",
            ",0,1,2,3\n0,3.5,1.5,4.5,2.5\n",
            "time,V1,V2,V3,V4\n8:00,3.5,1.5,4.5,2.5\n",
            "3.5\n1.5\n4.5\n2.5\n")) {
      SignalTable read = besideSites(table);
      assertThat(read.values().toArray()).containsExactly(1.5, 2.5, 3.5, 4.5);
      assertThat(read.columns().names()).containsExactly("30", "10", "40", "20");
    }
    assertThat(reading.table(Reading.PATH, "3.5,1.5,4.5,2.5\n").nodes().ids())
        .containsExactly("30", "10", "40", "20");
    assertThat(besideSites("10,20,30,40\n1.5,2.5,3.5,4.5\n").values().toArray())
        .containsExactly(1.5, 2.5, 3.5, 4.5);
  }

  @ParameterizedTest
  @CsvSource({"p q r s,names the nodes", "30 10 40,for 3 ids"})
  void idsThatDoNotFitAreRefused(String ids, String cause) {
    reading.told(reader -> reader.ids(reading.file(ids)));
    assertThatThrownBy(() -> besideSites("3.5,1.5,4.5,2.5\n")).hasMessageContaining(cause);
  }

  private Graph cut(Function<DataReader, GraphReading> graph, String table, double... values) {
    return reading.with(
        reader -> {
          Network network = graph.apply(reader).tableNodes(true).read();
          SignalTable read = reader.table(reading.file(table), network.nodes()).read();
          assertThat(read.values().toArray()).containsExactly(values);
          return network.named(read.nodes()).graph();
        });
  }

  @Test
  void aGraphIsCutToTheNodesOfTheTable() {
    Graph graph =
        cut(
            reader -> reader.graph(reading.file(Reading.NAMED_PATH)),
            "d,x,b,c\n4.5,0,2.5,3.5\n",
            2.5,
            3.5,
            4.5);
    assertThat(graph.ids()).containsExactly("b", "c", "d");
    assertThat(graph.degrees()).containsExactly(2, 5, 3);
    assertThatThrownBy(
            () ->
                cut(
                    reader -> reader.graph(reading.file(Reading.NAMED_PATH)),
                    "a,d\n1.5,2\n",
                    1.5,
                    2))
        .hasMessageContaining("no edge");
  }

  @Test
  void onlyTheFirstTableCuts() {
    SignalTable second =
        reading.with(
            reader -> {
              Nodes all =
                  reader.graph(reading.file(Reading.NAMED_PATH)).tableNodes(true).read().nodes();
              Nodes first = reader.table(reading.file("a,b,c,d\n1.5,2,3,4\n"), all).read().nodes();
              return reader.table(reading.file("a,b\n1.5,2\n"), first).gaps(Gaps.ALLOWED).read();
            });
    assertThat(second.nodes().ids()).containsExactly("a", "b", "c", "d");
  }

  @Test
  void positionsThatRemainAreJoinedAnew() {
    Graph graph =
        cut(
            reader -> reader.coordinates(reading.file(SITES)).neighbours(1),
            "time,30,20\n8:00,3.5,2.5\n",
            2.5,
            3.5);
    assertThat(graph.ids()).containsExactly("20", "30");
    assertThat(graph.edges()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n0,n1,n2\n1.5,2,3\n4,5,6\n",
        "t,n0,n1,n2\n0,1.5,2,3\n1,4,5,6\n",
        "time,n0,n1,n2,note\n8:00,1.5,2,3,ok\n9:00,4,5,6,ok\n",
        "sensor,8:00,9:00\nn0,1.5,4\nn1,2,5\nn2,3,6\n",
        "time,node,value\n1,n0,1.5\n1,n1,2\n1,n2,3\n2,n0,4\n2,n1,5\n2,n2,6\n"
      })
  void aTableWithoutAGraphHasItsOwnNodes(String text) {
    SignalTable table = reading.with(reader -> reader.table(reading.file(text)).read());
    assertThat(table.nodes().ids()).containsExactly("n0", "n1", "n2");
    assertThat(table.values().toArray()).containsExactly(1.5, 2, 3, 4, 5, 6);
  }
}
