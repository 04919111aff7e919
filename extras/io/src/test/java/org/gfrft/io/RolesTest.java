package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.ReaderSettings.DateOrder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each row and column of a table without a graph is taken for. In a text, ~ ends a line. */
class RolesTest {
  private static final double GAP = Double.NaN;

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private SignalTable read(String lines) {
    String file = reading.file(lines.replace('~', '\n'));
    return reading.with(reader -> reader.table(file).gaps(Gaps.ALLOWED).read());
  }

  /** Returns so many lines, each from its hour and its number. */
  private static String hours(int count, BiFunction<String, Integer, String> line) {
    LocalDateTime start = LocalDateTime.of(2024, 5, 1, 0, 0);
    return IntStream.range(0, count)
        .mapToObj(i -> "~" + line.apply(start.plusHours(i).toString(), i))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "period",
        "step",
        "epoch",
        "signal",
        "level_1",
        "row",
        "index",
        "id",
        "day",
        "hours",
        "HR",
        "time (s)"
      })
  void aSensorMayHaveTheNameOfALabel(String name) {
    SignalTable table =
        read(
            "date,"
                + name
                + ",wind~2024-05-01,8.5,1~2024-05-02,7.25,2~2024-05-03,9.5,3~2024-05-04,6.75,4");

    assertThat(table.nodes().ids()).containsExactly(name, "wind");
    assertThat(table.times().orElseThrow()[1] - table.times().orElseThrow()[0]).isEqualTo(86_400);
  }

  @Test
  void wholeReadingsUnderSuchANameAreASensorsUnlessTheyCount() {
    assertThat(
            read("time,period,a" + hours(20, (time, i) -> time + "," + (7 + i * i % 5) + ",1.5"))
                .nodes()
                .ids())
        .containsExactly("period", "a");
    assertThat(reading.notes).singleElement().asString().contains("'period'", "sensors()");
    assertThat(
            read("time,period,a" + hours(20, (time, i) -> time + "," + (1 + i % 8) + ",1.5"))
                .nodes()
                .ids())
        .containsExactly("a");
  }

  @Test
  void aSensorThatIsMostlyOfflineIsRefusedUntilItsWordIsNamed() {
    String table =
        "time,a,b" + hours(100, (time, i) -> time + "," + (i < 90 ? "offline" : i) + ",2.5");

    assertThatThrownBy(() -> read(table)).hasMessageContainingAll("line 2, column 2", "missing()");
    reading.told(reader -> reader.missing("OFFLINE"));
    assertThat(read(table).values().column(0)).startsWith(GAP).endsWith(99);
  }

  @Test
  void aSensorThatBeginsFarDownIsReadOrRefusedWhateverItIsCalled() {
    for (String name : List.of("a", "air quality", "period")) {
      for (String start : List.of("", "0")) {
        String table =
            "n," + name + hours(2100, (time, i) -> i % 7 + ".5," + (i < 2050 ? start : i));
        assertThat(read(table).nodes().ids()).containsExactly("n", name);
      }
      String table =
          "time,b,"
              + name
              + hours(2100, (time, i) -> time + "," + i % 7 + "," + (i < 2050 ? "E01" : i));
      assertThatThrownBy(() -> read(table))
          .hasMessageContainingAll("line 2054, column 3", "taken for labels", "missing()");
    }
    assertThatThrownBy(
            () ->
                read(
                    "time,b,status"
                        + hours(50, (time, i) -> time + ",1," + (i < 30 ? "off" : i + ".5"))))
        .hasMessageContaining("missing()");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,hour,min,max~2024-01-01,1,10,20~2024-01-01,2,12,21~2024-01-01,3,11,22|min max|3600",
        "date,hour,minute,ph,SS~2024-01-01,1,0,7.5,20~2024-01-01,1,5,7.1,21~2024-01-01,1,10,7,9|ph SS|300",
        "date,sunrise,t~2024-05-01,05:59,1.5~2024-05-02,05:58,2~2024-05-03,05:56,3|t|86400",
        "date,weekday,t~2024-05-01,Wed,1.5~2024-05-02,Thu,2~2024-05-08,Wed,3|t|86400",
        "date,index,t~2024-05-01,40,1.5~2024-05-02,,2~2024-05-03,38,3|index t|86400"
      })
  void aColumnBesideTheTimeIsNotTakenIntoIt(String lines, String ids, double step) {
    SignalTable table = read(lines);

    assertThat(table.nodes().ids()).containsExactly(ids.split(" ", -1));
    assertThat(table.times().orElseThrow()[1] - table.times().orElseThrow()[0]).isEqualTo(step);
  }

  @Test
  void aMarkerMayBeSpelledLikeAColumnsName() {
    reading.told(reader -> reader.missing("MM"));

    SignalTable table =
        read(
            "#YY MM DD hh mm WSPD DPD~#yr mo dy hr mn m/s sec~2024 05 01 00 00 5.5 MM~2024 05 01 00 10 5.0 8");

    assertThat(table.nodes().ids()).containsExactly("WSPD", "DPD");
  }

  @Test
  void lastRowsOfGapsAreNoFooterThoughTheirDatesBeginWithAWord() {
    assertThat(read("date,a,b~Jan 1 2024,1.5,2~Jan 2 2024,3,4~Jan 3 2024,,").values().rows())
        .isEqualTo(3);
  }

  @Test
  void numbersMayNameTheNodesAloneOrBesideWords() {
    BiFunction<String, Integer, String> rooms =
        (time, i) ->
            time + ",A,101,1.5~" + time + ",A,102,2~" + time + ",B,101,3~" + time + ",B,102,4";
    assertThat(read("time,house,room,t" + hours(5, rooms)).nodes().ids())
        .containsExactly("A-101", "A-102", "B-101", "B-102");
    assertThat(
            read("time,depth,t"
                    + hours(5, (time, i) -> time + ":01,0.5," + i + "~" + time + ":02,1.5,7"))
                .nodes()
                .ids())
        .containsExactly("0.5", "1.5");
    assertThat(
            read("time,room,t"
                    + hours(2500, (time, i) -> time + ",7," + i)
                    + hours(2500, (time, i) -> time + ",9,2"))
                .nodes()
                .ids())
        .containsExactly("7", "9");
    assertThatThrownBy(
            () ->
                read(
                    "time,room,t,rh"
                        + hours(5, (time, i) -> time + ",1,1.5,70~" + time + ",2,2.5,71")))
        .hasMessageContaining("'t', 'rh'");
  }

  @Test
  void anEdgeListOfNamesHasNoFooterOfStatistics() {
    assertThat(reading.graph("from,to\nAnn,Bob\nBob,Cy\n\nMax,Ann\n").edges()).hasSize(3);
    assertThatThrownBy(() -> reading.graph("from,to\nAnn,Bob\nBob,Cy\nAnn\n"))
        .hasMessageContaining("truncated");
  }

  @Test
  void threeColumnsWithoutATimeAreThreeSensors() {
    assertThat(read("401,37.5,1.5~402,37.25,2~403,37.5,3~404,37.75,4").values().columns())
        .isEqualTo(3);
  }

  @Test
  void anOutageMakesNoBurstsOfTheRowsAroundIt() {
    String early = hours(40, (time, i) -> time + "," + i % 3 + "," + (i * 7) % 41 + ",1.5");

    assertThat(
            read("time,a,b,c" + early + early.replace("2024", "2027").replace(",1.5", "7,2"))
                .nodes()
                .ids())
        .containsExactly("a", "b", "c");
  }

  @Test
  void remarksStayLabelsWhateverTheyHold() {
    SignalTable table = read("time,a,QC flag,comment~1,1.5,ok,~2,2.5,ok,~3,3.5,7,");

    assertThat(table.columns().labelHeaders()).containsExactly("time", "QC flag", "comment");
    assertThat(reading.notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "%RH,temp~1.5,2~3,4|%RH temp",
        "%RH temp~1.5 2~3 4|%RH temp",
        "# saved today~# a,b~1.5,2~3,4|a b",
        "%time,a,b~1,1.5,2~2,3,4|a b",
        "Week 3,,~a,b,note~1.5,2,x~3,4,y|a b",
        "% a comment~a,b~1.5,2~3,4|a b",
        "Junction 1999,Marina 2000~1.5,2~3,4|Junction Marina",
        "Gen 2001,Gen 2002~1.5,2~3,4|Gen Gen",
        "id,8:00,9:00~#1,1.5,3~#2,2,4|#1 #2",
        "id,lat,2024-01-01,2024-01-02~a,47.1,1.5,3~b,48.2,2,4|a b",
        "time,a,b~1,1.5 °C,2%~2,3 °C,4%|a b",
        "time;a;b~1;1,5 m³/s;2 kW~2;3 m³/s;4 kW|a b",
        "time,a,b~1,1.5,2~time,a,b~2,3,4|a b",
        "time,a,b~1,1.5,2~2,3,4~Mean,2.25,3~Max,3,4|a b",
        "time,a,b~1,1.5,2~2,3,4~,,~Source: us,,~1) estimated,,|a b",
        "time a b~1 1.5 2~2 3 4~~1 means the first of the days|a b",
        "TIMESTAMP_START,TIMESTAMP_END,a,b~202405010000,202405010030,1.5,2~202405010030,202405010100,3,4|a b"
      })
  void theReadingsAreFoundAmongWhatSurroundsThem(String lines, String ids) {
    SignalTable table = read(lines);

    assertThat(table.values().toArray()).containsExactly(1.5, 2, 3, 4);
    assertThat(table.nodes().ids())
        .extracting(id -> id.replaceFirst(" .*", ""))
        .containsExactly(ids.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,a~1,1.2 K~2,1.1 K~3,900.5|line 2, column 2",
        "time,a~1,900 W~2,950 W~3,1.1 kW|line 4, column 2",
        "time,a,b~1,1.5,2~time,b,a~2,3,4|the header comes again",
        "time,a,b~1,1.5,2~a word~2,3,4|line 3: ragged",
        "room,time,value~a,1,1.5~b,1,2~a,2,3~b|truncated",
        "time,a,b~1,1.5,2~2024-05-0|truncated",
        "time,a,b~1,1.5,2~ERR,2|truncated",
        "date,a,b~Jan 1 2024,1.5,2~Jan 2 2024,2|truncated"
      })
  void whatOnlyLooksLikeAUnitAHeaderOrAFooterIsRefused(String lines, String message) {
    assertThatThrownBy(() -> read(lines)).hasMessageContaining(message);
  }

  @Test
  void rowsOfGapsAreKeptWhereGapsAreAllowed() {
    assertThat(read("a,b~-,-~1.5,2").values().toArray()).containsExactly(GAP, GAP, 1.5, 2);
    assertThat(read("temp~1~2~~4~~").values().toArray()).containsExactly(1, 2, GAP, 4);
    assertThat(read("temp~~1~~2~~3~~4~").values().toArray()).containsExactly(1, 2, 3, 4);
    assertThat(reading.table(Reading.PATH, "a,b,c,d\n-,-,-,-\n1.5,2,3,4\n").values().rows())
        .isOne();
  }

  @Test
  void aLastColumnWithoutAHeaderMayBeginWithGaps() {
    String lines = hours(100, (time, i) -> "1.5," + (i < 80 ? "" : i));

    assertThat(read(lines.substring(1)).values().column(1)).startsWith(GAP).endsWith(99);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,building,room,value~1,A,x,1.5~1,A,y,2~2,A,x,3~2,A,y,4|x y",
        "time,site,room,temp~1,A,x,1.5~2,A,x,3~1,A,y,2~2,A,y,4|x y",
        "id,time,room,temp~1,1,x,1.5~2,1,y,2~3,2,x,3~4,2,y,4|x y",
        "time,unit no,temp~2024-01-01,7,1.5~2024-01-01,9,2~2024-01-02,7,3~2024-01-02,9,4|7 9",
        ",table,_start,_time,_value,_measurement,room~,0,2024-01-01,2024-01-01,1.5,t,x~,0,2024-01-01,2024-01-02,3,t,x"
            + "~,1,2024-01-01,2024-01-01,2,t,y~,1,2024-01-01,2024-01-02,4,t,y|x y"
      })
  void aNodesColumnIsKnownByItsCells(String lines, String ids) {
    SignalTable table = read(lines);

    assertThat(table.nodes().ids()).containsExactly(ids.split(" ", -1));
    assertThat(table.values().toArray()).containsExactly(1.5, 2, 3, 4);
    assertThat(reading.notes).anyMatch(note -> note.contains("idColumn()"));
  }

  @Test
  void twoColumnsMayMakeUpANode() {
    SignalTable table = read("time,house,room,t~1,A,x,1~1,A,y,2~1,B,x,3~2,A,x,4~2,A,y,5~2,B,x,6");

    assertThat(table.nodes().ids()).containsExactly("A-x", "A-y", "B-x");
    assertThat(table.values().toArray()).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void aSecondNodeFarDownMakesATableLong() {
    String lines =
        "time,house,room,t"
            + hours(2500, (time, i) -> time + ",A,x,1.5")
            + hours(2500, (time, i) -> time + ",A,y,2");

    assertThat(read(lines).values().row(2499)).containsExactly(1.5, 2);
  }

  @Test
  void loggersWithClocksOfTheirOwnAreNodesToo() {
    BiFunction<String, Integer, String> x = (time, i) -> time + ":03,A,x,1.5";
    BiFunction<String, Integer, String> y = (time, i) -> time + ":07,A,y,2";

    for (String lines :
        List.of(
            hours(9, x) + hours(9, y),
            hours(9, (time, i) -> x.apply(time, i) + "~" + y.apply(time, i)))) {
      assertThat(read("time,house,room,t" + lines).nodes().ids()).containsExactly("x", "y");
    }
  }

  @Test
  void aStatusOrARepeatedHourMakesNoTableLong() {
    assertThat(read("time,status,a~1,ok,1.5~2,bad,2~3,ok,3").nodes().ids()).containsExactly("a");
    String autumn =
        hours(30, (time, i) -> time + ",summer,1.5,2")
            + hours(60, (time, i) -> i < 29 ? "" : time + ",winter,1.5,2");
    assertThat(read("time,season,a,b" + autumn).nodes().ids()).containsExactly("a", "b");
  }

  @Test
  void roomsWithSeveralQuantitiesAreNeverAveraged() {
    String table = "time,room,t,rh~1,x,1.5,70~1,y,2,71~2,x,3,72~2,y,4,73";

    assertThatThrownBy(() -> read(table))
        .hasMessageContainingAll("'t', 'rh'", "value()", "sensors()");
    reading.told(reader -> reader.value("t"));
    assertThat(read(table).values().toArray()).containsExactly(1.5, 2, 3, 4);
    reading.told(reader -> reader.sensors("t,rh"));
    assertThat(read(table).values().rows()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"id,b", "2,4", "b,id", "id..2,4..", "ID, B"})
  void theUserNamesTheSensors(String columns) {
    reading.told(reader -> reader.sensors(columns));

    SignalTable table = read("time,id,volts,b~1,1,3.3,2~2,2,3.2,4");

    assertThat(table.nodes().ids()).containsExactly("id", "b");
    assertThat(table.labels().get(1)).containsExactly("2", "3.2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"made|7200", "t|5", "d,c|86460", "y,m,n|2678400", "7..9|2678400"})
  void theUserNamesTheTime(String columns, double interval) {
    reading.told(reader -> reader.timeColumn(columns).sensors("a"));

    double[] times =
        read("time,made,t,d,c,a,y,m,n~8:00,2024-01-01 00:00,0,2024-01-01,0100,1.5,2024,1,1~9:00,2024-01-01 02:00,5,2024-01-02,0101,2,2024,2,1")
            .times()
            .orElseThrow();

    assertThat(times[1] - times[0]).isEqualTo(interval);
  }

  @Test
  void theUserNamesTheNodesOrNoTime() {
    reading.told(reader -> reader.idColumn("absent").idColumn("tag"));
    assertThat(read("time,sensor,tag,value~1,s,x,1.5~1,t,y,2~2,s,x,3~2,t,y,4").nodes().ids())
        .containsExactly("x", "y");
    assertThat(read("tag,kind,mon,tue~x,s,1.5,3~y,t,2,4").values().toArray())
        .containsExactly(1.5, 2, 3, 4);
    String places = reading.file("id,tag,x,y\n1,p,0,0\n1,q,1,0\n2,r,3,0\n");
    assertThat(reading.network(reader -> reader.coordinates(places).neighbours(1)).nodes().ids())
        .containsExactly("p", "q", "r");

    reading.told(reader -> reader.timeColumn("none"));
    assertThat(read("time,a~8:00,1.5~9:00,2").times()).isEmpty();
  }

  @Test
  void columnsThatTheUserNamesMustExistAndFit() {
    reading.told(reader -> reader.sensors("a,c"));
    assertThatThrownBy(() -> read("time,a,b~1,2,3"))
        .hasMessageContainingAll("'a,c'", "'time', 'a', 'b'");
    reading.told(reader -> reader.timeColumn("who"));
    assertThatThrownBy(() -> read("who,a,b~me,2,3"))
        .hasMessageContaining("no time can be read in 'who'");
    reading.told(reader -> reader.timeColumn("1").idColumn("time"));
    assertThatThrownBy(() -> read("time,a,b~1,2,3"))
        .hasMessageContaining("both the time and another role");
    reading.told(reader -> reader.idColumn("rooom"));
    assertThatThrownBy(() -> read("time,room,t~1,x,3")).hasMessageContaining("no column 'rooom'");
    reading.told(reader -> reader.sensors("a,b,c"));
    assertThatThrownBy(() -> reading.tableWithGaps(Reading.NAMED_PATH, "a,b,c,d\n1.5,2,3,4\n"))
        .hasMessageContainingAll("'d'", "tableNodes()");
  }

  @Test
  void settingsThatDecidedNothingAreKnown() {
    String table = reading.file("time,a,b,c,d\n2024-01-01,1.5,2,3,4\n");
    String graph = reading.file(Reading.NAMED_PATH);
    reading.told(
        reader ->
            reader
                .header(true)
                .separator(',')
                .value("a")
                .idColumn("room")
                .labels(1)
                .dateOrder(DateOrder.DMY));

    Set<Remedy> unused =
        reading.with(
            reader -> {
              assertThat(
                      reader
                          .table(table, reader.graph(graph).sigma(1).read().nodes())
                          .read()
                          .times())
                  .isPresent();
              return reader.unusedSettings();
            });

    assertThat(unused)
        .containsExactlyInAnyOrder(
            Remedy.HEADER, Remedy.VALUE, Remedy.ID_COLUMN, Remedy.DATE_ORDER, Remedy.SIGMA);
  }
}
