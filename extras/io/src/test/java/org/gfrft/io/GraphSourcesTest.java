package org.gfrft.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.gfrft.api.Graph;
import org.gfrft.core.Layout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs and positions as other tools write them. */
class GraphSourcesTest {
  private static final String LENGTHS =
      """
      <graphml><key id="o" for="edge" attr.name="osmid" attr.type="string"/>
      <key id="l" for="edge" attr.name="length" attr.type="string"/>
      <graph edgedefault="directed"><node id="a"/><node id="b"/><node id="c"/>
      <edge source="a" target="b"><data key="o">7</data><data key="l">10</data></edge>
      <edge source="b" target="c"><data key="o">8</data><data key="l">20.0</data></edge>
      <edge source="c" target="a"><data key="o">9</data></edge></graph></graphml>
      """;

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rel_id,type,origin_id,destination_id,link_weight\n0,geo,5,6,1\n1,geo,6,7,2\n2,geo,7,8,3\n",
        "u,v,key,osmid,oneway,length\n5,6,0,91,False,1\n6,7,0,92,False,2\n7,8,0,93,True,3\n",
        "Link,Node1,Node2,Diameter\n1,5,6,1\n2,6,7,2\n3,7,8,3\n",
        "nr,from_bus,to_bus,size\n1,5,6,1\n2,6,7,2\n3,7,8,3\n",
        "from_name,to_name,from_id,to_id,edge_weight,lanes\nz,y,5,6,1,2\ny,x,6,7,2,2\nx,w,7,8,3,2",
        "edge,upper,lower,flow\n1,1,2,1\n2,2,3,2\n3,3,4,3\n4,3,4,3\n5,3,4,3\n",
        ",0,1,2\n0,5,6,1\n1,6,7,2\n2,7,8,3\n3,5,5,1\n4,6,6,1\n",
        "0 0 1 1.0\n1 1 2 2.0\n2 2 3 3.0\n3 1 0 1.0\n4 2 1 2.0\n5 3 2 3.0\n",
        ",0,1,2\n0,5,6,1\n1,6,7,2\n2,7,8,3\n3,5,5,1\n",
        "no,upper,lower,w\n1,1,2,1\n2,2,3,2\n3,3,4,3\n4,3,4,3\n",
        "node1,node2,node3,node4\n" + Reading.PATH,
        "u,v,w,x\n" + Reading.PATH,
        """
        # a path
        graph [ node [ id 9 label "a" graphics [ x 1 ] ] node [ id 8 label "b [1]\n\\" ]
          node [ id 7 label "c" ] node [ id 6 label "d" ]
          edge [ source 9 target 8 weight 1 lanes 2 ] edge [source 8 target 7 weight 2.0E0]
          edge [ source 7 target 6 weight "3" ] ]
        """
      })
  void everyLayoutGivesTheSameGraph(String text) {
    assertThat(reading.graph(text).adjacency()).isEqualTo(Reading.ADJACENCY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pipe,start_node,end_node\n1,5,6\n2,6,7\n3,7,8\n",
        "pipe,upper,lower\n1,5,6\n2,6,7\n3,7,8\n4,5,6\n",
        "tube,upper,lower\nt1,5,6\nt2,6,7\nt3,7,8\n",
        ",0,1\n0,5,6\n1,6,7\n2,7,8\n3,5,6\n",
        "Unnamed: 0,0,1\n0,5,6\n1,6,7\n2,7,8\n3,5,6\n",
        ",0,1\n0,5,6\n1,6,7\n2,7,8\n"
      })
  void aColumnThatNamesTheLinksIsNoEnd(String text) {
    Graph graph = reading.graph(text);
    assertThat(graph.ids()).containsExactly("5", "6", "7", "8");
    assertThat(graph.degrees()).containsExactly(1, 2, 2, 1);
  }

  @Test
  void aStarIsNotTakenForAListWithAnIndex() {
    assertThat(reading.graph("2,1,1\n3,1,1\n4,1,1\n5,1,1\n6,1,1\n").degrees())
        .containsExactly(5, 1, 1, 1, 1, 1);
  }

  @Test
  void aNamePicksTheColumnOfAList() {
    String file = reading.file("from,to,lanes,speed\na,b,2,50\nb,c,1,30\n");
    assertThatThrownBy(() -> reading.network(reader -> reader.graph(file)))
        .hasMessageContaining("'lanes', 'speed'; pick one with FILE:NAME");
    assertThat(reading.network(reader -> reader.graph(file + ":speed")).graph().degrees())
        .containsExactly(50, 80, 30);
  }

  @Test
  void anEdgeIndexKeepsItsNodesWithoutLinks() {
    Graph graph = reading.network(r -> r.graph(Fixtures.file("isolated.npz"))).graph();
    assertThat(graph.degrees()).containsExactly(1, 2, 2, 1, 0, 0);
  }

  @Test
  void twoRowsOfTextAreAnEdgeIndex() {
    assertThat(reading.graph("0 1 1 2 2 3\n1 0 2 1 3 2\n").degrees()).containsExactly(1, 2, 2, 1);
    assertThatThrownBy(() -> reading.graph("0,1,0,0\n1,0,2,0\n")).hasMessageContaining("truncated");
  }

  @Test
  void aFirstRowThatMayBePandasHeaderIsNoted() {
    reading.graph("0,1,2\n5,6,0.5\n6,7,0.5\n7,8,0.5\n8,9,0.5\n");
    assertThat(reading.notes).singleElement().asString().contains("if it is a header");
  }

  @Test
  void namesReplaceIdsThatOnlyCount() {
    assertThat(reading.network(r -> r.graph(Fixtures.file("graph-igraph.graphml"))).graph().ids())
        .containsExactly("a", "b", "c", "d");
    String gml = "graph [ node [ id 0 label \"Z&#252;rich\" ] node [ id 1 label \"A&amp;B\" ] ";
    assertThat(reading.graph(gml + "edge [ source 0 target 1 ] ]").ids())
        .containsExactly("A&B", "Zürich");
  }

  @Test
  void lengthsStoredAsTextAreDistancesAndAnEdgeWithoutOneIsNoLink() {
    String file = reading.file(LENGTHS);
    assertThat(reading.network(r -> r.distances(file).sigma(10).minWeight(0)).graph().edges())
        .containsExactly(new Graph.Edge(0, 1, Math.exp(-1)), new Graph.Edge(1, 2, Math.exp(-4)));
    assertThat(reading.notes).anyMatch(note -> note.contains("dropped 1 edge without a value"));
    assertThat(reading.graph(LENGTHS).degrees()).containsExactly(2, 2, 2);
  }

  @Test
  void aListOfOneWayLinksKeepsItsArcsOnRequest() {
    String file = reading.file(LENGTHS);
    assertThat(reading.graph(LENGTHS).isDirected()).isFalse();
    assertThat(reading.notes).anyMatch(note -> note.contains("form() arcs"));
    assertThat(reading.network(r -> r.graph(file).form(GraphReading.Form.ARCS)).graph().arcs())
        .containsExactly(new Graph.Edge(0, 1, 1), new Graph.Edge(1, 2, 1), new Graph.Edge(2, 0, 1));
  }

  @Test
  void aCutSaysWhatItDid() {
    String file = reading.file("a,b,1\nb,c,9\nc,d,1\nd,e,9\n");
    reading.network(reader -> reader.distances(file).minWeight(0));
    assertThat(reading.notes).isEmpty();
    reading.network(reader -> reader.distances(file));
    assertThat(reading.notes)
        .singleElement()
        .asString()
        .contains("cut 2 of 4 links", "3 pieces, with 1 isolated node", "sigma()", "minWeight()");
  }

  @Test
  void tooFewNeighboursAreNoted() {
    String file = reading.file("x,y\n0,0\n0,1\n9,0\n9,1\n");
    reading.network(reader -> reader.coordinates(file).neighbours(1));
    assertThat(reading.notes).singleElement().asString().contains("2 pieces", "neighbours()");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,Latitude,Longitude\na,47°10'30N,2°05'15W\nb,48°00'00N,1°00'00E\n",
        "id,lat,lon\na,\"47° 10' 30\"\" N\",\"2° 5' 15\"\" W\"\nb,48°N,1°E\n",
        "id;lat;lon\na;N 47°10,5′;W 2°05,25′\nb;N 48°;E 1°\n",
        "id,LatD,LatM,LatS,NS,LonD,LonM,LonS,EW\na,47,10,30,N,2,5,15,W\nb,48,0,0,N,1,0,0,E\n",
        "id,lat_deg,lat_min,lon_deg,lon_min\na,47,10.5,-2,5.25\nb,48,0,1,0\n",
        "id,lat,lon\na,47d10m30sN,2°05'15w\nb,48°n,1°e\n",
        "id,lat,lon\na,47:10:30,-2:05:15\nb,48:00:00,1:00:00\n",
        "id,lat,lon\na,47.175N,2.0875W\nb,48.0N,1.0E\n",
        "id,x,y\na,002-05-15W,47-10-30N\nb,001-00-00E,48-00-00N\n",
        "site,east,north\na,0020515W,471030N\nb,00100E,4800N\n",
        "geo_id,type,coordinates\na,Point,\"[-2.0875, 47.175]\"\nb,Point,\"[1,48]\"\n",
        "name,geometry\na,POINT (-2.0875 47.175)\nb,POINT (1 48)\n",
        "WKT,id,height\nPOINT Z (-2.0875 47.175 9),a,9\nSRID=4326;POINT(1 48),b,8\n",
        "id,Location\na,\"(47.175, -2.0875)\"\nb,\"(48.5, 1.5)\"\n",
        """
        {"features": [
          {"id": "0", "properties": {"station": "a", "height": null},
           "geometry": {"coordinates": [-2.0875, 47.175], "type": "Point"}},
          {"id": "1", "properties": {"station": "b"},
           "geometry": {"type": "Point", "coordinates": [1, 48, 100]}}],
         "type": "FeatureCollection"}
        """
      })
  void everyNotationGivesTheSamePlace(String text) {
    Network network = reading.network(reader -> reader.coordinates(reading.file(text)));
    Layout layout = network.layout().orElseThrow();
    assertThat(network.graph().ids()).containsExactly("a", "b");
    assertThat(layout.isGeographic()).isTrue();
    assertThat(new double[] {layout.x(0), layout.y(0)})
        .containsExactly(new double[] {-2.0875, 47.175}, within(1e-12));
  }

  @Test
  void pointsBeyondTheGlobeLieInAPlane() {
    String file = reading.file("id,geometry\na,POINT (500 20)\nb,POINT (700 30)\n");
    Layout layout = reading.network(reader -> reader.coordinates(file)).layout().orElseThrow();
    assertThat(layout.isGeographic()).isFalse();
    assertThat(layout.x(1)).isEqualTo(700);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "id,lat,lon/a,47°70'N,2°W/b,48°N,1°E|line 2, column 2",
        "id,wkt/a,POINT (1 2)/b,POINT (1 3)/c,POINT EMPTY|line 4, column 2: 'POINT EMPTY'",
        "graph [ node [ id 1 ]|truncated",
        "graph [ node [ label 1 ] ]|the id is missing"
      })
  void badNotationIsRefusedWithItsPlace(String lines, String message) {
    String file = reading.file(lines.replace('/', '\n'));
    assertThatThrownBy(() -> reading.network(reader -> reader.coordinates(file)))
        .hasMessageContaining(message);
  }

  @Test
  void aFormatThatIsNotReadIsNamed() {
    String[][] starts = {
      {"ARROW1\0\0", "Arrow"},
      {"\0\0\047\n\0\0", "shapefile"},
      {"GRIB\0\0\0\2", "GRIB"},
      {"SQLite format 3\0", "SQLite"},
      {"RDX3\nX\n\0\0\0\3", "R data"},
      {"\0\0\0\0\4\0\0\0\4\0\0\0\0\0\0\0\2\0\0\0A\0", "version 4"},
      {"BZh51AY&SY", "bzip2"},
      {"% roads\n*Vertices 2\n", "Pajek"},
      {"digraph roads {\n a -> b }", "Graphviz"},
      {"<?xml version=\"1.0\"?><gexf/>", "<gexf>"},
      {"<!DOCTYPE html><html>", "web page"},
      {"[{\"a\": 1}]", "JSON"},
      {"{\"nodes\": []}", "JSON"}
    };
    for (String[] start : starts) {
      String file = reading.file(start[0].getBytes(ISO_8859_1));
      assertThatThrownBy(() -> reading.network(reader -> reader.graph(file)))
          .hasMessageContaining(start[1]);
    }
  }
}
