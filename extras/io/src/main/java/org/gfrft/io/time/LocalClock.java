package org.gfrft.io.time;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.StoredTime;

/** What the clock of a table's labels shows at any time, between its rows too. */
public final class LocalClock {
  private final Spelling spelling;
  private final List<List<Label>> rows;
  private final NavigableMap<Double, Integer> rowAt = new TreeMap<>();

  // By how many seconds each row's labels are ahead of its time.
  private final double[] offsets;

  // The zones that the rows' offsets agree with, where those change.
  private final List<ZoneId> zones;

  LocalClock(Spelling spelling, List<List<Label>> rows, double[] times) {
    this.spelling = spelling;
    this.rows = rows;
    this.offsets = new double[times.length];
    boolean plain = spelling.stamps().columns().has(TimePart.NUMBER);
    boolean zoned = false;
    for (int row = 0; row < times.length; row++) {
      Optional<Stamp> stamp = plain ? Optional.empty() : spelling.stamps().stamp(rows.get(row));
      if (plain || stamp.isPresent()) {
        rowAt.putIfAbsent(times[row], row);
      }
      if (stamp.filter(Stamp::isDated).isPresent()) {
        offsets[row] = Math.rint(stamp.get().local(spelling.dateOrder(), times[row]) - times[row]);
        zoned |= stamp.get().offset().isPresent();
      }
    }
    if (rowAt.isEmpty()) {
      throw spelling.origin().refusal("none of these rows has a time that can be read");
    }
    this.zones =
        zoned && Arrays.stream(offsets).anyMatch(offset -> offset != offsets[0])
            ? zones()
            : List.of();
  }

  /** Returns the zone that the file stores, or else all that could have given its offsets. */
  private List<ZoneId> zones() {
    Optional<ZoneId> stored =
        spelling.stamps().columns().columns().stream()
            .flatMap(column -> rows.get(0).get(column).time().flatMap(StoredTime::zone).stream())
            .findFirst();
    return stored
        .map(Stream::of)
        .orElseGet(() -> ZoneId.getAvailableZoneIds().stream().sorted().map(ZoneId::of))
        .filter(
            zone ->
                rowAt.entrySet().stream()
                    .allMatch(row -> offset(zone, row.getKey()) == offsets[row.getValue()]))
        .toList();
  }

  private static int offset(ZoneId zone, double time) {
    return zone.getRules()
        .getOffset(Instant.ofEpochSecond((long) Math.floor(time)))
        .getTotalSeconds();
  }

  /** Returns the seconds since 1970 that the labels' clock shows at a time. */
  public double local(double time) {
    return time + offsets[model(time).getValue()];
  }

  /** Returns the labels of a new row. */
  public List<String> labels(double time) {
    Map.Entry<Double, Integer> near = model(time);
    List<Label> row = rows.get(near.getValue());
    double offset = offsets[near.getValue()];
    return spelling.stamps().columns().has(TimePart.NUMBER)
        ? spelling.plain(row.size(), time)
        : spelling.labels(row, near.getKey() + offset, time + offset);
  }

  /** Returns a row beside a time that has the offset of that time, as far as the zones tell. */
  private Map.Entry<Double, Integer> model(double time) {
    Map.Entry<Double, Integer> before =
        Objects.requireNonNullElse(rowAt.floorEntry(time), rowAt.firstEntry());
    Map.Entry<Double, Integer> after = Objects.requireNonNullElse(rowAt.ceilingEntry(time), before);
    double next = offsets[after.getValue()];
    if (offsets[before.getValue()] == next) {
      return before;
    }
    boolean changed =
        zones.isEmpty()
            ? after.getKey() - time < time - before.getKey()
            : 2 * zones.stream().filter(zone -> offset(zone, time) == next).count() > zones.size();
    return changed ? after : before;
  }
}
