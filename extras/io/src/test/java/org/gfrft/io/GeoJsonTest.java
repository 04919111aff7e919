package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.gfrft.api.BadInputException;
import org.gfrft.core.Layout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A feature's position is its geometry, whatever its properties are called. */
class GeoJsonTest {
  private static final String POLYGON =
      "{'type': 'Polygon', 'coordinates': [[[7, 50], [8, 50], [7, 51], [7, 50]]]}";

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private static String point(String coordinates) {
    return "{'type': 'Point', 'coordinates': [" + coordinates + "]}";
  }

  private static String feature(String geometry, String properties) {
    return "{'type': 'Feature', 'geometry': " + geometry + ", 'properties': {" + properties + "}}";
  }

  private String file(String... features) {
    String json = "{'type': 'FeatureCollection', 'features': [" + String.join(",", features) + "]}";
    return reading.file(json.replace('\'', '"'));
  }

  private Network places(String first, String second, String properties) {
    String file =
        file(
            feature(first, "'name': 'a', " + properties),
            feature(second, "'name': 'b', " + properties));
    return reading.network(reader -> reader.coordinates(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'x': 1, 'y': 2",
        "'wind_x': 1.5, 'wind_y': 3.5",
        "'lat': 1.5, 'lon': 2.5",
        "'Latitude': '1.5', 'LONGITUDE': '2.5'",
        "'geometry': 'POINT (1 2)', 'centre': [3, 4]",
        "'area': 1.5, 'density': 2.5"
      })
  void noPropertyReplacesAPoint(String properties) {
    Network network = places(point("7.5, -50.25, 300"), point("8, -51"), properties);
    Layout globe = network.layout().orElseThrow();
    assertThat(network.graph().ids()).containsExactly("a", "b");
    assertThat(globe.isGeographic()).isTrue();
    assertThat(new double[] {globe.x(0), globe.y(0)}).containsExactly(7.5, -50.25);

    Layout plane = places(point("4e5, 5e6"), point("0, 0"), properties).layout().orElseThrow();
    assertThat(plane.isGeographic()).isFalse();
    assertThat(new double[] {plane.x(0), plane.y(0)}).containsExactly(4e5, 5e6);
  }

  @Test
  void aMultiPointOfOnePointIsThatPoint() {
    String single = "{'coordinates': [[7, 50]], 'type': 'MultiPoint'}";
    assertThat(places(single, point("8, 51"), "'h': 1").layout().orElseThrow().y(0)).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        POLYGON + "|Polygon instead of a Point",
        "{'type': 'LineString', 'coordinates': [[7, 50], [8, 51]]}|LineString instead of a Point",
        "{'type': 'MultiPoint', 'coordinates': [[7, 50], [8, 51]]}|MultiPoint instead of a Point",
        "{'type': 'Point', 'coordinates': []}|an empty Point",
        "null|no geometry"
      })
  void aFeatureWithoutOnePointHasNoPosition(String geometry, String cause) {
    for (String properties : new String[] {"'area': 1.5, 'density': 2.5", "'x': 1.5, 'y': 2.5"}) {
      assertThatThrownBy(() -> places(geometry, geometry, properties))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("feature 0", cause);
      assertThatThrownBy(() -> places(point("7, 50"), geometry, properties))
          .hasMessageContainingAll("feature 1", cause);
    }
  }

  @Test
  void aPolygonMayHaveItsLatitudeAndLongitudeAmongItsProperties() {
    Layout layout =
        places(POLYGON, point("8, 51"), "'Lat': 50.5, 'lng': 7.25").layout().orElseThrow();

    assertThat(new double[] {layout.x(0), layout.y(0), layout.x(1)}).containsExactly(7.25, 50.5, 8);
  }

  @Test
  void linesAreLinksByTheirProperties() {
    String line = "{'type': 'LineString', 'coordinates': [[7, 50], [8, 51]]}";
    String file =
        file(
            feature(line, "'from': 'a', 'to': 'b', 'lanes': 1"),
            feature(line, "'from': 'b', 'to': 'c', 'lanes': 2"),
            feature("null", "'from': 'c', 'to': 'd', 'lanes': 3"));
    assertThat(reading.network(reader -> reader.graph(file)).graph().adjacency())
        .isEqualTo(Reading.ADJACENCY);
  }
}
