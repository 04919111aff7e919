package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.Layout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFilesTest {
  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  @Test
  void aCutGraphKeepsItsArcsAndPositions() {
    String file = reading.file("a,b,4\nb,a,2\nc,b,1\nc,d,1\n");
    String layout = reading.file("id,x,y\nd,4,0\nc,3,5\nb,2,0\na,1,0\n");
    Graph graph =
        reading.network(reader -> reader.graph(file).layout(layout).firstNodes(3)).graph();
    assertThat(graph.arcs())
        .containsExactly(new Graph.Edge(0, 1, 4), new Graph.Edge(1, 0, 2), new Graph.Edge(2, 1, 1));
    assertThat(graph.degrees()).containsExactly(3, 3.5, 0.5);
    assertThat(graph.positions().orElseThrow().toArray()).containsExactly(1, 0, 2, 0, 3, 5);
    assertThat(
            reading.network(reader -> reader.coordinates(layout).firstNodes(3)).graph().positions())
        .isEqualTo(graph.positions());
    assertThat(reading.graph("0,1\n1.0000000000001,0\n").isDirected()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Reading.PATH,
        Reading.NAMED_PATH,
        "a,b,c,d\n" + Reading.PATH,
        "0,1,2,3\n" + Reading.PATH,
        "40,10,30,20\n" + Reading.PATH,
        ",a,b,c,d\na,0,1,0,0\nb,1,0,2,0\nc,0,2,0,3\nd,0,0,3,0\n",
        ",0,1,2,3\n0,0,1,0,0\n1,1,0,2,0\n2,0,2,0,3\n3,0,0,3,0\n",
        "id,7,8,9,6\n7,0,1,0,0\n8,1,0,2,0\n9,0,2,0,3\n6,0,0,3,0\n",
        "a,0,1,0,0\nb,1,0,2,0\nc,0,2,0,3\nd,0,0,3,0\n",
        "\"a\" \"b\" \"c\" \"d\"\n\"a\" 0 1 0 0\n\"b\" 1 0 2 0\n\"c\" 0 2 0 3\n\"d\" 0 0 3 0\n",
        ",d,b,c,a\na,0,1,0,0\nb,0,0,2,1\nc,3,2,0,0\nd,0,0,3,0\n",
        "Road graph\n\n0;1,0;0;0;\r\n1;0;2,0;0;\r\n\r\n0;2;0;3;\r\n0;0;3;0;\r\n;;;;\r\n",
        "  0.0e+00   1.0e+00 0 0\n1 0 2 0\n0 2 0 3\n0 0 3 0",
        "2,1,1\n10,2,2\n10,30,3\n",
        "# from to weight\n1 2 1\n2 3 2 # bridge\n\n3 4 3\n",
        "0 1 {}\n1 2 {'weight': 2, 'kind': 'road'}\n2 3 {'weight': 3.0}\n",
        "1.0e+00\t2.0e+00\t1\n2.0e+00\t3.0e+00\t2\n3.0e+00\t4.0e+00\t3\n",
        "Weight, Type, Target, Source\n1, road, n2, n1\n2, road, n10, n2\n3, road, n11, n10\n",
        ",from,to,weight\n0,a,b,1\n1,b,c,2\n2,c,d,3\nTotal,,,6\n",
        "Exported,today,\nsource,target,weight\na,b,1\nb,a,1\nb,c,2\nc,b,2\nd,c,6\n",
        "g,h,1\nh,i,2\ni,j,3\n",
        "source,target,weight\n,,-\n1,2,1\n2,3,2\n3,4,3\n",
        "a,b,1\nb,c,9\nb,c,2\nc,d,3\nd,d,5\n"
      })
  void everySpellingGivesTheSameGraph(String text) {
    assertThat(reading.graph(text).adjacency()).isEqualTo(Reading.ADJACENCY);
  }

  @Test
  void cleanFilesGetNoNotes() {
    reading.graph(Reading.PATH);
    reading.graph(Reading.NAMED_PATH);
    assertThat(reading.notes).isEmpty();
  }

  @Test
  void eachChangeGetsOneNote() {
    Graph graph = reading.graph("a,a,1\na,b,4\na,b,4\nb,a,2\nb,c,1\n");
    assertThat(graph.edges()).containsExactly(new Graph.Edge(0, 1, 3), new Graph.Edge(1, 2, 0.5));
    assertThat(reading.notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("1 self-loop"),
            note -> assertThat(note).contains("1 duplicate edge"),
            note -> assertThat(note).contains("directed"));
  }

  @Test
  void tinyTablesAreToldApart() {
    assertThat(reading.graph("0,1\n1,0\n").size()).isEqualTo(2);
    assertThat(reading.graph(",a,b\na,0,5\nb,5,0\n").ids()).containsExactly("a", "b");
    assertThat(reading.graph("0,1,2\n1,0,3\n2,3,0\n").degrees()).containsExactly(3, 4, 5);
    assertThat(reading.graph("0,1,1\n1,2,1\n0,2,5\n").degrees()).containsExactly(6, 2, 6);
    assertThatThrownBy(() -> reading.graph("1,2,5\n2,1,4\n2,3,1\n")).hasMessageContaining("form()");
    assertThat(
            reading
                .network(
                    reader ->
                        reader
                            .graph(reading.file("1,2,5\n2,1,4\n2,3,1\n"))
                            .form(GraphReading.Form.LIST))
                .graph()
                .edges())
        .hasSize(2);
  }

  @Test
  void extremeWeightsSurvive() {
    assertThat(reading.graph("a,b,1e12\nb,c,1e-300\n").edges())
        .containsExactly(new Graph.Edge(0, 1, 1e12), new Graph.Edge(1, 2, 1e-300));
  }

  @Test
  void distancesAreCutBeforeTheyAreAveraged() {
    // The distances 0, 1, 2 and 5 have the variance 3.5.
    String file = reading.file("a,a,0\na,b,1\nb,a,5\nb,c,2\n");
    Matrix weights = reading.network(reader -> reader.distances(file)).graph().adjacency();
    assertThat(weights.get(0, 1)).isCloseTo(Math.exp(-1 / 3.5) / 2, within(1e-15));
    assertThat(weights.get(1, 2)).isCloseTo(Math.exp(-4 / 3.5) / 2, within(1e-15));
    Graph cut = reading.network(reader -> reader.distances(file).sigma(2).minWeight(0.5)).graph();
    assertThat(cut.edges()).containsExactly(new Graph.Edge(0, 1, Math.exp(-0.25) / 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sensor_id,latitude,longitude\n20,37.1,-121.5\n3,37.2,-121.9\n100,37.4,-121.7\n",
        "20,37.1,-121.5\n3,37.2,-121.9\n100,37.4,-121.7\n",
        "0,20,-121.5,37.1\n1,3,-121.9,37.2\n2,100,-121.7,37.4\n",
        "Lng,Lat (°),Height,Sensor ID,index\n-121.5,37.1,5,20,0\n-121.9,37.2,6,3,1\n-121.7,37.4,7,100,2"
      })
  void coordinatesAreFoundAmongOtherColumns(String text) {
    Network network = reading.network(reader -> reader.coordinates(reading.file(text)));
    Layout layout = network.layout().orElseThrow();
    assertThat(network.graph().ids()).containsExactly("3", "20", "100");
    assertThat(layout.isGeographic()).isTrue();
    assertThat(new double[] {layout.x(0), layout.y(0)}).containsExactly(-121.9, 37.2);
  }

  @Test
  void aLayoutIsMatchedByIdAfterTheCut() {
    String layout = reading.file("id,x,y\nc,3,0\nB,2,0\na,1,0\n");
    Network network =
        reading.network(
            reader -> reader.graph(reading.file(Reading.NAMED_PATH)).layout(layout).firstNodes(3));
    assertThat(network.layout().orElseThrow().x(2)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "graph|0,1,0,0/1,0,2/0,2,0,3/0,0,3,0|line 2: ragged",
        "graph|0,1,0,0/1,0,x,0/0,2,0,3/0,0,3,0|line 2, column 3: 'x' is not a number",
        "graph|x,1,0,0/1,0,2,0/0,2,0,3/0,0,3,0|line 1, column 1: 'x' is not a number",
        "graph|0,1,0,0/1,0,2,0/0,2,0,3|truncated",
        "graph|0,1,0,0/NaN,0,2,0/0,2,0,3/0,0,3,0|line 2, column 1",
        "graph|0,0/0,0|no edges",
        "graph|a,b,1/b,c,-2|line 2, column 3: negative weight",
        "graph|from,to,weight/a,b,about 1/b,c,2/c,d,3|line 2, column 3: 'about 1' is not",
        "graph|a,b,1/b,c,inf|infinite",
        "graph|a,b,1e308/b,c,1e308|beyond the limit",
        "graph|a,b,1/b,c,2/c,d,1+2j/d,e,1|complex",
        "graph|a,b,1/,c,2|id is missing",
        "graph|a,b,a,d/0,1,0,0/1,0,2,0/0,2,0,3/0,0,3,0|duplicate id 'a'",
        "graph|source,target,weight|only a header",
        "graph|a,b,1/\"b,c,2|line 2: a quotation mark",
        "graph|id,lat,lon/1,40.1,116.5/2,40.2,116.6/3,40.3,116.7/4,40.4,116.8|coordinates()",
        "coordinates|1,37.5,(121.5)/2,37.6,(121.6)/3,37.7,(121.7)|two columns of coordinates",
        "distances|a,b/b,c|three columns",
        "distances|a,b,7/b,c,7|sigma()",
        "coordinates|id,x,y/a,1,2/a,3,4|line 3: duplicate id 'a'",
        "coordinates|id,lat/1,40.5/2,41.5|two columns of coordinates",
        "coordinates|id,lat,lon/a,116.5,40/b,116.7,41|line 2: no place",
        "coordinates|id,x,y/a,1,2/b,,4|line 3, column 2"
      })
  void badFilesAreRefusedWithPlaceAndCause(String kind, String lines, String message) {
    String file = reading.file(lines.replace('/', '\n'));
    assertThatThrownBy(
            () ->
                reading.network(
                    reader ->
                        switch (kind) {
                          case "graph" -> reader.graph(file);
                          case "distances" -> reader.distances(file);
                          default -> reader.coordinates(file);
                        }))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file)
        .hasMessageContaining(message);
  }
}
