package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random tables in every layout and spelling read back equal. */
class LayoutPropertiesTest {
  private static DataReader reader(WrittenTable written, byte[] bytes) {
    return DataReader.settings()
        .missing(written.marker)
        .standardInput(new ByteArrayInputStream(bytes))
        .open();
  }

  @Property(seed = "18", tries = 300)
  void aTableReadsBackWithOrWithoutItsGraph(@ForAll long seed, @ForAll boolean withGraph) {
    WrittenTable written = new WrittenTable(seed);
    byte[] bytes = written.bytes();
    try (DataReader reader = reader(written, bytes)) {
      TableReading reading =
          withGraph ? reader.table("-", Nodes.named(written.ids)) : reader.table("-");
      SignalTable table = reading.gaps(Gaps.ALLOWED).read();

      assertThat(table.nodes().ids()).containsExactlyInAnyOrderElementsOf(written.ids);
      int[] order = written.ids.stream().mapToInt(table.nodes().ids()::indexOf).toArray();
      assertThat(table.values().selectColumns(order)).isEqualTo(written.values);
      assertThat(table.times().orElseThrow()).containsExactly(written.times);
    }
  }

  @Property(seed = "19", tries = 60)
  void anInspectionCountsWhatWasWritten(@ForAll long seed) {
    WrittenTable written = new WrittenTable(seed);
    try (DataReader reader = reader(written, written.bytes())) {
      Inspection inspection = reader.table("-", Nodes.named(written.ids)).inspect();

      assertThat(inspection.refusal()).isEmpty();
      assertThat(inspection.facts()).contains(new Fact("step", "1h", "", Optional.empty()));
      for (int node = 0; node < written.ids.size(); node++) {
        double[] readings =
            Arrays.stream(written.values.column(node)).filter(Double::isFinite).sorted().toArray();
        Inspection.Sensor sensor = inspection.sensors().get(node);
        assertThat(sensor.gaps()).isEqualTo(written.times.length - readings.length);
        assertThat(new double[] {sensor.lowest(), sensor.highest()})
            .containsExactly(readings[0], readings[readings.length - 1]);
      }
    }
  }
}
