package org.gfrft.report.sweep;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.gfrft.report.render.Records.Column;
import org.jspecify.annotations.Nullable;

/** The settings of one run. A value is a text or a number, and absent where it does not apply. */
public record Setup(Map<RunSetting, Object> values) {
  public static final Setup EMPTY = new Setup(Map.of());

  public Setup with(RunSetting setting, @Nullable Object value) {
    Map<RunSetting, Object> changed = new EnumMap<>(RunSetting.class);
    changed.putAll(values);
    changed.compute(setting, (same, old) -> value);
    return new Setup(Collections.unmodifiableMap(changed));
  }

  /** Returns these settings without blocks. */
  public Setup withRowsAlone() {
    return with(RunSetting.BLOCK, 1).with(RunSetting.TIME_ORDER, 1.0);
  }

  /** Returns a value as people read it. */
  public Optional<String> text(RunSetting setting) {
    return Optional.ofNullable(values.get(setting))
        .map(
            value ->
                value instanceof Double number
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : value.toString());
  }

  /** Returns a value, if it is a number. */
  public OptionalDouble number(RunSetting setting) {
    return values.get(setting) instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  /** Returns some of the settings, such as "sampler nodes, noise 0.1". */
  public String words(List<RunSetting> settings) {
    return settings.stream().map(setting -> setting.words(text(setting))).collect(joining(", "));
  }

  public boolean isNoisy() {
    return number(RunSetting.NOISE).orElse(0) > 0 || number(RunSetting.SAMPLE_NOISE).orElse(0) > 0;
  }

  // A record's own two cost 12 ms on first use, in every run of the command line.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Setup setup && values.equals(setup.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** Returns a column for each setting. */
  public static <T> List<Column<T>> columns(Function<T, Setup> setup) {
    return Arrays.stream(RunSetting.values())
        .map(
            setting -> new Column<T>(setting.column(), row -> setup.apply(row).values.get(setting)))
        .toList();
  }
}
