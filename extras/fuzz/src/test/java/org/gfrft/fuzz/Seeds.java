package org.gfrft.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The inputs from which a target starts: the other modules' fixtures, and a few texts. */
final class Seeds {
  private static final Path MODULES = Path.of("..");

  private static final List<String> TABLES =
      List.of(
          "time,a,b,c\n2024-01-31T23:30:00+01:00,1.5,2,3\n2024-02-01T00:30:00+01:00,1,2e3,-3\n",
          "sep=;\n# rooms\nDatum;Zeit;a;b;c\n;;°C;°C;%\n31.01.2024;23:30;1,5;1.234,5;NA\n",
          "sensor,8:00,8:05\r\na,61,60\r\nb,58,NA\r\n\"c\",64,63\r\n",
          "date,station,unit,value\n1/31/24 11:30 PM,a,C,1\n1/31/24 11:30 PM,b,C,2\n2/1/24 1:00 AM,c,C,3\n",
          "#YY MM DD hh mm a b c\n2024 01 31 23 30 1 2 3\n2024 02 01 00 30 4 -999 6\n",
          "period\ta\tb\tc\n2024-W05\t1\t2\t3\n2024-W06\t4\t5\t6\nTotal\t5\t7\t9\n",
          "day|tz|a|b|c\nWed, January 31st, 2024 23h30|CEST|1|2|3\n31JAN2024 24:00|UTC+1|1|2|3\n",
          "year,doy,a,b,c\n2024,31,1,2,3\n2024,32,4,5,6\n",
          "time,a,b,c\n1706743800,1,2,3\n1706747400,4,5,6\n",
          "date,a,b,c\n45322.5,1,2,3\n45323,4,5,6\n",
          "date,a,b,c\n2024Q1,1,2,3\n2024Q2,4,5,6\n",
          "date,a,b,c\n20240131T2330Z,1,2,3\n20240201T0030Z,4,5,6\n",
          "1,2,3\n4,5,6\n");

  private static final List<String> GRAPHS =
      List.of(
          ",a,b,c\na,0,1,0\nb,1,0,2.5\nc,0,2.5,0\n",
          "link,source,target,weight\n1,a,b,1\n2,b,c,2\n3,c,c,1e3\n",
          "0 1 1 2 2 3\n1 0 2 1 3 2\n",
          "id;lat;lon\na;N 47°10,5′;2°05'15\"W\nb;471030N;1:00:00\n",
          "id,LatD,LatM,LatS,NS,LonD,LonM,LonS,EW\na,47,10,30,N,2,5,15,W\nb,48,0,0,N,1,0,0,E\n",
          "name,geometry\na,POINT Z (-2.1 47.2 9)\nb,\"[1, 48]\"\nc,SRID=4326;POINT(1 49)\n",
          "x,y\n0,0\n0,1\n9.5,0\n");

  private static final String GML =
      """
      # roads
      graph [ node [ id 1 label "K&#246;ln &amp; M&uuml;nchen&#x21;" graphics [ x 1.5 ] ]
      node [ id 2 label "b" ] edge [ source 1 target 2 weight 2.5E0 ] directed 1 ]
      """;

  private static final String GEOJSON =
      """
      {"type": "FeatureCollection", "features": [
      {"type": "Feature", "id": "a", "properties": {"from": "a", "to": "b", "x": 1.5},
       "geometry": {"type": "Point", "coordinates": [7.1, 50.1, 3]}},
      {"type": "Feature", "id": "b", "properties": {"from": "b", "to": "c", "x": null},
       "geometry": {"type": "MultiPoint", "coordinates": [[7.2, 50.3]]}}]}
      """;

  private Seeds() {}

  static List<byte[]> of(Target target) throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String text : texts(target)) {
      seeds.add(text.getBytes(UTF_8));
      seeds.add(text.getBytes(UTF_16));
    }
    for (Path fixture : fixtures(target)) {
      try (InputStream raw = Files.newInputStream(fixture)) {
        boolean gzipped = fixture.toString().endsWith(".gz");
        byte[] bytes = (gzipped ? new GZIPInputStream(raw) : raw).readAllBytes();
        seeds.add(bytes);
        seeds.add(Archives.plain(bytes));
      }
    }
    return seeds;
  }

  private static List<String> texts(Target target) {
    return switch (target) {
      case TABLE, FEED -> TABLES;
      case GRAPH -> GRAPHS;
      case GML -> List.of(GML);
      case GEOJSON -> List.of(GEOJSON);
      default -> List.of();
    };
  }

  private static List<Path> fixtures(Target target) throws IOException {
    List<Path> fixtures = new ArrayList<>();
    try (Stream<Path> modules = Files.list(MODULES)) {
      for (Path folder : modules.map(module -> module.resolve("src/test/resources")).toList()) {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
          files
              .filter(Files::isRegularFile)
              .filter(
                  file ->
                      target.startsFrom(file.getParent().getFileName() + "/" + file.getFileName()))
              .forEach(fixtures::add);
        }
      }
    }
    return fixtures;
  }
}
