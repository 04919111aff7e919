package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.StoredTime;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.sniff.Demand;
import org.gfrft.io.source.Origin;
import org.gfrft.io.table.TableReader;
import org.junit.jupiter.api.Test;

/** A time that a file stores as such reaches the table without a look at its text. */
class TypedTimesTest {
  private static SignalTable table(List<String> header, List<List<Label>> labels) {
    Iterator<List<Label>> rows = labels.iterator();
    Rows body =
        () ->
            Optional.of(rows)
                .filter(Iterator::hasNext)
                .map(next -> Row.ofArray(0, next.next(), new double[] {1.5}));
    Variable sheet = new Variable.Sheet("", () -> Rows.headed(header, body));
    try (DataReader reader = DataReader.open()) {
      Demand demand = reader.table("unread").request(Nodes.ANY, List.of());
      return new TableReader(demand, reader.tables())
          .open(new Variables(new Origin("typed", note -> {}), List.of(sheet), ""))
          .readAll();
    }
  }

  private static Label dated(String text, double seconds, Optional<ZoneId> zone) {
    return Label.of(text, new StoredTime(seconds, true, zone));
  }

  @Test
  void theTextOfAWideOrALongTablesTimeIsOnlyWrittenBack() {
    Label first = dated("one", -7e10, Optional.empty());
    Label second = dated("two", 86_400.25, Optional.empty());
    Label node = Label.of("a");

    SignalTable wide = table(List.of("x", "a"), List.of(List.of(first), List.of(second)));
    SignalTable tall =
        table(List.of("x", "node", "value"), List.of(List.of(second, node), List.of(first, node)));

    for (SignalTable table : List.of(wide, tall)) {
      assertThat(table.times().orElseThrow()).containsExactly(-7e10, 86_400.25);
      assertThat(table.labels()).containsExactly(List.of("one"), List.of("two"));
    }
  }

  @Test
  void aDurationMayHaveAnyLength() {
    List<List<Label>> hours =
        Stream.of(-1, 999, 1000)
            .map(
                hour ->
                    List.of(
                        Label.of(
                            hour + ":00:00",
                            new StoredTime(3600.0 * hour, false, Optional.empty()))))
            .toList();

    assertThat(table(List.of("since", "a"), hours).times().orElseThrow())
        .containsExactly(-3600, 999 * 3600, 1000 * 3600);
  }

  // Most zones with these offsets changed their clocks three weeks before Mexico did.
  @Test
  void theStoredZoneSaysWhenTheClocksChange() {
    ZoneId zone = ZoneId.of("America/Mexico_City");
    List<ZonedDateTime> days =
        LocalDate.of(2021, 3, 1)
            .datesUntil(LocalDate.of(2021, 4, 10))
            .map(day -> day.atStartOfDay(zone))
            .toList();
    DateTimeFormatter spelling = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ssxxx", Locale.ROOT);
    List<List<Label>> ends =
        Stream.of(days.get(0), days.get(days.size() - 1))
            .map(
                day ->
                    List.of(
                        dated(
                            spelling.format(day), (double) day.toEpochSecond(), Optional.of(zone))))
            .toList();

    RegularTable grid = RegularTable.of(table(List.of("time", "a"), ends), Period.ofDays(1), 0);

    assertThat(grid.labels())
        .isEqualTo(days.stream().map(day -> List.of(spelling.format(day))).toList());
  }
}
