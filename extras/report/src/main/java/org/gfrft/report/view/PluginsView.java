package org.gfrft.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Option;
import org.gfrft.core.InstalledPlugin;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Plugins;
import org.gfrft.io.output.Json;
import org.gfrft.report.render.Records;
import org.gfrft.report.render.Records.Column;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.Table.Cell;
import org.gfrft.report.render.View;

/** The results of {@code plugins}. */
public record PluginsView(Plugins plugins) implements View {
  @Override
  public Table table() {
    List<Table.Block> blocks = new ArrayList<>();
    for (PluginKind kind : PluginKind.values()) {
      List<List<Cell>> rows = new ArrayList<>();
      for (InstalledPlugin entry : plugins.of(kind)) {
        rows.add(row(kind.toString(), entry.plugin().name(), entry.plugin().description()));
        rows.add(row("", "", "from " + entry.origin()));
        for (Option<?> option : entry.plugin().options()) {
          String fallback = option.defaultValue().map(value -> ", default " + value).orElse("");
          String meaning = option.description() + " (" + accepts(option) + fallback + ")";
          rows.add(row("", "  :" + option.name(), meaning));
        }
      }
      if (!rows.isEmpty()) {
        blocks.add(new Table.Block("", rows));
      }
    }
    return new Table(
        "Installed plugins; choose one as NAME:option=value",
        List.of(),
        List.of("kind", "name", "description"),
        blocks,
        caveats());
  }

  private static List<Cell> row(String kind, String name, String description) {
    return List.of(Cell.words(kind), Cell.words(name), Cell.words(description));
  }

  private static String accepts(Option<?> option) {
    return option.type() == Matrix.class ? "a matrix file" : option.accepts();
  }

  @Override
  public Records<?> records() {
    List<Column<InstalledPlugin>> columns =
        List.of(
            new Column<>("name", entry -> entry.plugin().name()),
            new Column<>("kind", InstalledPlugin::kind),
            new Column<>("description", entry -> entry.plugin().description()),
            new Column<>("origin", InstalledPlugin::origin),
            new Column<>(
                "options",
                entry ->
                    entry.plugin().options().stream()
                        .map(Option::name)
                        .collect(Collectors.joining(" "))));
    return new Records<>(columns, plugins.all()::stream);
  }

  @Override
  public List<String> caveats() {
    return List.of();
  }

  /** Writes an array with one object for each plugin. */
  public void writeJson(Json json) {
    json.array(() -> plugins.all().forEach(entry -> json.object(() -> writeFields(json, entry))));
  }

  private static void writeFields(Json json, InstalledPlugin entry) {
    json.field("name", entry.plugin().name());
    json.field("kind", entry.kind());
    json.field("description", entry.plugin().description());
    json.field("origin", entry.origin());
    List<Option<?>> options = entry.plugin().options();
    json.name("options").array(() -> options.forEach(o -> json.object(() -> writeFields(json, o))));
  }

  private static void writeFields(Json json, Option<?> option) {
    json.field("name", option.name());
    json.field("description", option.description());
    json.field("accepts", accepts(option));
    json.field("default", option.defaultValue().orElse(null));
  }
}
