package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignalFilesTest {
  private static final String CLEAN = "a,b,c,d\n1.5,2,3,4\n5,6,7,1008.25\n";
  private static final Matrix VALUES =
      Matrix.ofRows(new double[] {1.5, 2, 3, 4}, new double[] {5, 6, 7, 1008.25});
  private static final String NUMBERED_PATH = "from,to,weight\n1,2,1\n2,3,2\n3,4,3\n";

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private SignalTable someRows(String rows, int nodes) {
    return reading.with(
        reader ->
            reader
                .table(
                    reading.file(CLEAN),
                    reader.graph(reading.file(Reading.PATH)).firstNodes(nodes).read().nodes())
                .rows(RowSelection.parse("the selection", rows))
                .read());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "1.5,2,3,4\n5,6,7,1008.25",
        "\ufeffA , B, \"C\" ,D\r\n1.5, 2, \"3\", 4\r\n   \r\n,,,\r\n5,6,7,\"1,008.25\"\r\n",
        "Speeds, week 3\n\na;b;c;d\n1,5;2;3;4\n5;6;7;1.008,25\n",
        "sep=|\na|b|c|d\r1,5|2|3|4\r5|6|7|1\u00a0008,25\r",
        "Speeds,,,\nExported,today,,\na,b,c,d\nmph,mph,mph,mph\n1.5,2,3,4\n5,6,7,1008.25\n",
        "```csv\n# a comment, with \"a quote\n" + CLEAN + "```\n",
        "# a b c d\n1.5e0 2 3 4\n5 6 7 1008.25\n",
        ",a,b,c,d\n0,1.5,2,3,4\n1,5,6,7,1008.25\nTotal,6.5,8,10,1012.25\n",
        "date\ttime\ta\tb\tc\td\tnote\n1.2.2024\t8:00\t1.5\t2\t3\t4\tok\n1.2.2024\t9:00\t5\t6\t7\t1008.25\t",
        "2024-01-01,1.5,２,3,4,\n2024-01-02,5,6,7,1008.25,\n",
        "sensor,mon,tue\na,1.5,5\nb,2,6\nc,3,7\nd,4,1008.25\n",
        "1.5,5\n2,6\n3,7\n4,1008.25\n",
        "level_0,level_1,0\n0,a,1.5\n0,b,2\n0,c,3\n0,d,4\n1,a,5\n1,b,6\n1,c,7\n1,d,1008.25\n",
        "time,node,value\n2,a,5\n2,b,6\n2,c,7\n2,d,1008.25\n1,d,4\n1,c,3\n1,b,2\n1,a,1.5\n",
        "8:00,a,1.5\n9:00,a,5\n8:00,b,2\n9:00,b,6\n8:00,c,3\n9:00,c,7\n8:00,d,4\n9:00,d,1008.25\n"
      })
  void everySpellingGivesTheSameSignals(String text) {
    assertThat(reading.table(Reading.PATH, text).values()).isEqualTo(VALUES);
    assertThat(reading.table(Reading.NAMED_PATH, text).values()).isEqualTo(VALUES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void encodingsAreRecognised(String charset) {
    String table = reading.file(CLEAN.replace("d", "Süd").getBytes(Charset.forName(charset)));
    SignalTable read = reading.signals(Gaps.REFUSED, reading.file(Reading.PATH), table);
    assertThat(read.values()).isEqualTo(VALUES);
    assertThat(read.nodes().ids()).containsExactly("a", "b", "c", "Süd");
  }

  @Test
  void columnsAreMatchedByIdAndKeepTheirOrder() {
    SignalTable table = reading.table(NUMBERED_PATH, "t,004,002,003,001\nx,4,2,3,1.5\n");
    assertThat(table.values().row(0)).containsExactly(VALUES.row(0));
    assertThat(table.columns().names()).containsExactly("004", "002", "003", "001");
    assertThat(table.columns().arrange(VALUES.row(0))).containsExactly(4, 2, 3, 1.5);
    assertThat(table.labels()).containsExactly(List.of("x"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,1,2,3", "1,2,3,4", "01,02,03,04"})
  void numericIdsAreAHeader(String header) {
    for (String graph : List.of(Reading.PATH, NUMBERED_PATH)) {
      assertThat(reading.table(graph, header + "\n0.5,1.5,-2.5,3\n").values())
          .isEqualTo(Matrix.ofRows(new double[] {0.5, 1.5, -2.5, 3}));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4,3,2,1,datetime\n4,3,2,1.5,2024-01-01\n1008.25,7,6,5,2024-01-02\n",
        "time,1,2,3,4,Remarks\n,-,-,-,-,\n0.5,1.5,2,3,4,ok\n1.0,5,6,7,1008.25,ok\n",
        "0,1\n1.5,5\n2,6\n3,7\n4,1008.25\n",
        ",0,1\n1,1.5,5\n2,2,6\n3,3,7\n4,4,1008.25\n",
        "3,3,7\n1,1.5,5\n4,4,1008.25\n2,2,6\n"
      })
  void numericIdsAreFoundWhereverTheyStand(String text) {
    assertThat(reading.table(NUMBERED_PATH, text).values()).isEqualTo(VALUES);
  }

  @Test
  void aTableWithARowForEachNodeIsTurnedEvenIfItsWidthFits() {
    String table = "3,3,3,3.5\n1,1,1,1.5\n4,4,4,4.5\n2,2,2,2.5\n";
    assertThat(reading.table(NUMBERED_PATH, table).values().row(2))
        .containsExactly(1.5, 2.5, 3.5, 4.5);
  }

  @Test
  void numericIdsDownTheSideAreNoSignal() {
    SignalTable table =
        reading.table(Reading.PATH, "7003,1.5,5\n7001,2,6\n7009,3,7\n7004,4,1008.25\n");
    assertThat(table.values()).isEqualTo(VALUES);
    assertThat(table.nodes().ids()).containsExactly("7003", "7001", "7009", "7004");
  }

  @Test
  void aColumnThatBeginsWithZeroKeepsIt() {
    for (String text : List.of("0\n1.5\n2.5\n3.5\n", "0\n0\n1.5\n2.5\n3.5\n")) {
      assertThat(reading.table(Reading.PATH, text).values().toArray())
          .containsExactly(0, 1.5, 2.5, 3.5);
    }
  }

  @Test
  void wholeReadingsAreNoHeaderUnlessTheUserSays() {
    String table = "61,58,64,60\n55,57,59,62\n";
    assertThat(reading.table(Reading.PATH, table).values().rows()).isEqualTo(2);
    assertThat(reading.notes).singleElement().asString().contains("header(true)");
    assertThat(reading.told(reader -> reader.header(true)).table(Reading.PATH, table).nodes().ids())
        .startsWith("61");
  }

  @Test
  void idsThatDoNotMatchAreNamedAndCanBeOverridden() {
    String table = CLEAN.replace("c", "x");
    assertThatThrownBy(() -> reading.table(Reading.NAMED_PATH, table))
        .hasMessageContainingAll("'x'", "'c'", "byPosition()");
    assertThat(
            reading
                .told(reader -> reader.byPosition(true))
                .table(Reading.NAMED_PATH, table)
                .values())
        .isEqualTo(VALUES);
    assertThatThrownBy(
            () ->
                reading
                    .told(reader -> {})
                    .table(NUMBERED_PATH, "7001,7002,7003,7004\n1.5,2,3,4.5\n"))
        .hasMessageContainingAll("'7001'", "byPosition()");
  }

  @Test
  void gapsAndNodesWithoutAColumnAreNaN() {
    SignalTable table =
        reading
            .told(reader -> reader.missing("0"))
            .tableWithGaps(Reading.NAMED_PATH, "d,a,b\nNA,1,null\n,,\n0,nan,2\n");
    double gap = Double.NaN;
    assertThat(table.values().toArray())
        .containsExactly(1, gap, gap, gap, gap, gap, gap, gap, gap, 2, gap, gap);
    assertThat(table.columns().names()).containsExactly("d", "a", "b", "c");
    assertThat(reading.notes).anyMatch(note -> note.contains("no column for 1 node: 'c'"));
  }

  @Test
  void rowsAndFirstNodesCutTheTable() {
    SignalTable table = someRows("1", 3);
    assertThat(table.values()).isEqualTo(Matrix.ofRows(new double[] {5, 6, 7}));
    assertThat(table.rowNumbers()).containsExactly(1);
    assertThat(table.nodes().ids()).containsExactly("a", "b", "c");
    assertThatThrownBy(() -> someRows("1..2", 4)).hasMessageContaining("the rows are 0..1");
  }

  @Test
  void blocksAddUpToTheTable() {
    String file = reading.file("a,b\n1,2\n3,4\n5,6\n");
    List<List<Integer>> blocks = new ArrayList<>();
    reading.with(
        inputs -> {
          inputs.table(file, Nodes.unnamed(2)).stream()
              .blocks(2)
              .forEach(block -> blocks.add(block.rowNumbers()));
          return blocks;
        });
    assertThat(blocks).containsExactly(List.of(0, 1), List.of(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-01-31 23:30:00|2024-02-01T00:30",
        "2024/01/31 23:30|2024/02/01 00:30",
        "31.01.2024 23:30|01.02.2024 00:30",
        "1/31/24 11:30 PM|2/1/24 12:30 AM",
        "31 Jan 2024 23:30|1 February 2024 0:30",
        "2024-02-01T00:30:00+01:00|2024-02-01T00:30:00.000Z",
        "20240131T233000|20240201T003000",
        "202401312330|202402010030"
      })
  void dateSpellingsGiveTheSameTimes(String first, String second) {
    String table = "time,a,b,c,d\n" + first + ",1,2,3,4\n" + second + ",5,6,7,8\n";
    double start = (double) Instant.parse("2024-01-31T23:30:00Z").getEpochSecond();
    assertThat(reading.table(Reading.PATH, table).times().orElseThrow())
        .containsExactly(start, start + 3600);
  }

  @Test
  void anOpenDateOrderIsNotedAndCanBeSettled() {
    String table = ",a,b,c,d\n01/02/2024,1,2,3,4\n01/03/2024,5,6,7,8\n";
    double[] guessed = reading.table(Reading.PATH, table).times().orElseThrow();
    double[] settled =
        reading
            .told(reader -> reader.dateOrder(ReaderSettings.DateOrder.DMY))
            .table(Reading.PATH, table)
            .times()
            .orElseThrow();
    assertThat(guessed[1] - guessed[0]).isEqualTo(86_400);
    assertThat(settled[1] - settled[0]).isEqualTo(29 * 86_400);
    assertThat(reading.notes).singleElement().asString().contains("dateOrder()");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "~~|the file is empty",
        "a,b,c,d|no rows",
        "datetime,001,002,003,004|only a header",
        "7001,7002,7002,7004/1.5,2,3.5,4.5|duplicate id '7002'",
        "a,b,c,d/1,2,3,4/1,2,3/1,2,3,4|line 3: ragged",
        "a,b,c,d/1,2,3,4,5|ragged",
        "a,b,c,d/1,2,3,4/1,2|truncated",
        "a,b,c,d/1,2,oops,4|line 2, column 3: 'oops' is not a number",
        "oops,2,3,4/1,2,3,4.5|'oops'",
        "a,b,c,d/1,2,3,inf|line 2, column 4: 'inf' is infinite",
        "a,b,c,d/1,,3,4|Gfrft.filling()",
        "a,b,c,d/1,\"2,500\",3,4|decimalMark()",
        "a,b,a,d/1,2,3,4|duplicate id 'a'",
        "a,b,c/1,2,3|3 columns of readings for 4 nodes",
        "time,a,b,c/1,2,3,4|3 columns of readings for 4 nodes",
        "a,b,c,d,e/9,2,3,4,5|labels() 1",
        "time,node,value/1,a,2/1,a,3|line 3: duplicate"
      })
  void badTablesAreRefusedWithPlaceAndCause(String lines, String message) {
    assertThatThrownBy(() -> reading.table(Reading.PATH, lines.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
