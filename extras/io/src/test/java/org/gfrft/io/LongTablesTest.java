package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up values in the layouts that agencies publish. */
class LongTablesTest {
  private static final double[] VALUES = {1.5, 2.5, 3.5, 4.5};

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private SignalTable read(String ids, String lines) {
    Nodes nodes = Nodes.named(List.of(ids.split(" ", -1)));
    return reading.with(
        reader ->
            reader.table(reading.file(lines.replace('~', '\n')), nodes).gaps(Gaps.ALLOWED).read());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "06-001-0007 06-013-0007||State Code,County Code,Site Num,Parameter Code,POC,Latitude,Datum,Date Local,Time Local,Sample Measurement,Units of Measure,MDL,Date of Last Change"
            + "~06,001,0007,88101,1,37.6,WGS84,2024-01-01,00:00,1.5,ug,2,2024-05-01~06,001,0007,88101,1,37.6,WGS84,2024-01-01,01:00,3.5,ug,2,2024-05-02"
            + "~06,013,0007,88101,1,37.9,NAD83,2024-01-01,00:00,2.5,ug,2,2024-05-03~06,013,0007,88101,1,37.9,NAD83,2024-01-01,01:00,4.5,ug,2,2024-05-04",
        "01400 01500||# a notice~agency_cd\tsite_no\tdatetime\ttz_cd\t7_00060\t7_00060_cd~5s\t15s\t20d\t6s\t14n\t10s"
            + "~USGS\t01400\t2024-01-01 01:00\tEST\t1.5\tP~USGS\t01400\t2024-01-01 02:00\tEST\t3.5\tP~USGS\t01500\t2024-01-01 00:00\tCST\t2.5\tA~USGS\t01500\t2024-01-01 01:00\tCST\t4.5\tA",
        "44 73|TT_TU|STATIONS_ID;MESS_DATUM;QN_9;TT_TU;RF_TU;eor~  44;2024013123;  3; 1.5; 80.0;eor~  44;2024020100;  3; 3.5; 81.0;eor~  73;2024013123;  3; 2.5; 82.0;eor~  73;2024020100;  3; 4.5; 83.0;eor",
        "US1 US2|tmax|STATION,NAME,LATITUDE,DATE,PRCP,TMAX~US1,East,40.1,2024-01-01,0,1.5~US1,East,40.1,2024-01-02,0,3.5~US2,West,41.2,2024-01-01,0,2.5~US2,West,41.2,2024-01-02,,4.5",
        "Hill Dale|PM2.5|No,year,month,day,hour,PM2.5,PM10,wd,station~1,2013,3,1,23,1.5,4,NNW,Hill~2,2013,3,2,0,3.5,8,N,Hill~1,2013,3,1,23,2.5,7,N,Dale~2,2013,3,2,0,4.5,6,NW,Dale",
        "400001 400017|6|01/31/2024 23:55:00,400001,4,N,120,1.5~01/31/2024 23:55:00,400017,4,S,130,2.5~02/01/2024 00:00:00,400001,4,N,110,3.5~02/01/2024 00:00:00,400017,4,S,90,4.5",
        "AT BE||DATAFLOW,LAST UPDATE,freq,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG~X(1.0),01/02/25 11:00:00,A,PC,AT,2023,3.5,p~X(1.0),01/02/25 11:00:00,A,PC,AT,2022,1.5,~X(1.0),01/02/25 11:00:00,A,PC,BE,2022,2.5,~X(1.0),01/02/25 11:00:00,A,PC,BE,2023,4.5,",
        "0 1||dyna_id,type,time,entity_id,traffic_speed~0,state,2024-01-01T00:00:00Z,0,1.5~1,state,2024-01-01T00:05:00Z,0,3.5~2,state,2024-01-01T00:00:00Z,1,2.5~3,state,2024-01-01T00:05:00Z,1,4.5",
        "a b||Samplingpoint,Start,End,Value,ResultTime~a,2024-01-01,2024-01-02,1.5,2024-03-01~a,2024-01-02,2024-01-03,3.5,2024-03-01~b,2024-01-01,2024-01-02,2.5,2024-03-02~b,2024-01-02,2024-01-03,4.5,2024-03-02",
        "a b||,time,node,speed,flag~5,1,a,1.5,ok~9,1,b,2.5,ok~12,2,a,3.5,ok~13,2,b,4.5,ok",
        "a b||date,station,value,peak at~2024-01-01,a,1.5,14:05~2024-01-01,b,2.5,09:10~2024-01-02,a,3.5,15:00~2024-01-02,b,4.5,11:30",
        "a b||id,when,gauge,level~1,2024-01-01,a,1.5~2,2024-01-01,b,2.5~3,2024-01-02,a,3.5~4,2024-01-02,b,4.5"
      })
  void timeNodeAndReadingAreFoundAmongOtherColumns(String ids, String value, String lines) {
    reading.told(reader -> Optional.ofNullable(value).ifPresent(reader::value));
    SignalTable table = read(ids, lines);
    assertThat(table.values().toArray()).containsExactly(VALUES);
    assertThat(table.times().orElseThrow()).isSorted().doesNotHaveDuplicates();
    assertThat(reading.notes).anyMatch(note -> note.contains("not used: "));
  }

  @Test
  void aHeaderMayComeAgainForEachNodeIfItNamesTheSameQuantity() {
    String first =
        "agency,site_no,datetime,7_00060~5s,15s,20d,14n~X,014,2024-01-01,1.5~X,014,2024-01-02,3.5~";
    String second =
        "agency,site_no,datetime,8_00060~5s,15s,20d,14n~X,015,2024-01-01,2.5~X,015,2024-01-02,4.5";
    assertThat(read("014 015", first + second).values().toArray()).containsExactly(VALUES);
    assertThatThrownBy(() -> read("014 015", first + second.replace("60", "65")))
        .hasMessageContaining("line 5, column 4");
  }

  @Test
  void severalColumnsOfReadingsCallForAChoice() {
    String table = "station,time,temp,humidity~a,1,1.5,70~b,1,2.5,71~a,2,3.5,72~b,2,4.5,73";
    assertThatThrownBy(() -> read("a b", table))
        .hasMessageContainingAll("'temp', 'humidity'", "value()");
    assertThatThrownBy(
            () ->
                reading.with(reader -> reader.table(reading.file(table.replace('~', '\n'))).read()))
        .hasMessageContaining("value()");
    reading.told(reader -> reader.value("wind"));
    assertThatThrownBy(() -> read("a b", table))
        .hasMessageContainingAll("'wind'", "'temp', 'humidity'");
    reading.told(reader -> reader.value("temp"));
    assertThat(read("a b", table).values().toArray()).containsExactly(VALUES);
    assertThat(reading.notes).anyMatch(note -> note.contains("not used: 'humidity'"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,node,parameter,value~1,a,no2,1.5~1,b,no2,2.5~2,a,no2,3.5~2,b,no2,4.5~3,a,so2,9",
        "time,node,what,value~1,a,no2,1.5~1,a,so2,9~1,b,no2,2.5~2,a,no2,3.5~2,b,no2,4.5",
        "time,node,variable,value~1,a,no2,1.5~1,b,no2,2.5~2,a,no2,3.5~2,b,no2,4.5~1,a,so2,9",
        "time,x,pollutant,a,b~1,x,no2,1.5,2.5~1,x,so2,9,9~2,x,no2,3.5,4.5"
      })
  void twoQuantitiesAreNeverMixed(String table) {
    assertThatThrownBy(() -> read("a b", table)).hasMessageContainingAll("'no2', 'so2'", "where()");
    reading.told(reader -> reader.where("3", "co"));
    assertThatThrownBy(() -> read("a b", table))
        .hasMessageContainingAll("no row has 'co'", "'so2'");
    reading.told(reader -> reader.where(table.split(",", -1)[2], "NO2"));
    assertThat(read("a b", table).values().toArray()).containsExactly(VALUES);
  }

  @Test
  void wordsInAnUnusedColumnAreShown() {
    read("a b c", "time,node,what,value~1,a,no2,1.5~1,b,no2,2.5~1,c,so2,3.5");
    assertThat(reading.notes).anyMatch(note -> note.contains("'what' ('no2', 'so2')"));
  }

  @Test
  void rowsOfAWideTableThatShareATimeAreToldOf() {
    read("a b", "date,hour,type,a,b~20240101,0,AQI,50,60~20240101,0,PM10,5,6.5");
    assertThat(reading.notes)
        .singleElement()
        .asString()
        .contains("'type' ('AQI', 'PM10')", "where()");
  }

  @Test
  void idsThatLookLikeMonthsStayIds() {
    assertThat(read("MAR-01 MAR-02", "site,x,y~MAR-01,1.5,3.5~MAR-02,2.5,4.5").values().toArray())
        .containsExactly(VALUES);
  }

  @Test
  void rowsAreSelectedBeforeATableIsTurned() {
    reading.told(reader -> reader.where("unit", "PC"));
    assertThat(
            read("AT BE", "unit,geo,2022,2023~EUR,AT,70.5,80.5~PC,AT,1.5,3.5~PC,BE,2.5,4.5")
                .values()
                .toArray())
        .containsExactly(VALUES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nodes,701,702~channels,temp,temp~time,,~2024-01-01,1.5,2.5~2024-01-02,3.5,4.5",
        "nodes,701,702~channels,0,0~time,,~2024-01-01,1.5,2.5~2024-01-02,3.5,4.5",
        "channels,temp,temp~nodes,702,701~time,,~2024-01-01,2.5,1.5~2024-01-02,4.5,3.5",
        ",temp,temp~,701,702~2024-01-01,1.5,2.5~2024-01-02,3.5,4.5"
      })
  void aSecondHeaderRowIsNoData(String lines) {
    for (String prefix : List.of("7", "s7")) {
      SignalTable table = read("701 702".replace("7", prefix), lines.replace("7", prefix));
      assertThat(table.values().toArray()).containsExactly(VALUES);
      assertThat(table.columns().labelHeaders())
          .containsExactly(lines.contains("time") ? "time" : "");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nodes,a,a,b,b~channels,temp,rain,temp,rain~time,,,,~1,1.5,0,2.5,0~2,3.5,0,4.5,0",
        ",rain,,temp,~station,a,b,a,b~2024-01-01,0,0,1.5,2.5~2024-01-02,0,0,3.5,4.5"
      })
  void aSecondHeaderRowTellsKindsOfReadingsApart(String table) {
    assertThatThrownBy(() -> read("a b", table))
        .hasMessageContainingAll("'temp'", "'rain'", "value()");
    reading.told(reader -> reader.value("temp"));
    assertThat(read("a b", table).values().toArray()).containsExactly(VALUES);
  }
}
