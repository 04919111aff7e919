package org.gfrft.report.render;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.gfrft.io.output.Json;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Suffixes;

/** The forms in which results are written. */
public enum Format {
  TABLE,
  CSV,
  JSON,
  MARKDOWN,
  LATEX;

  public static Format bySuffix(Output output) {
    return Arrays.stream(values())
        .filter(format -> format.suffixes().stream().anyMatch(output::hasSuffix))
        .findFirst()
        .orElse(TABLE);
  }

  /** Returns the suffixes that a file of this format may have. */
  public List<String> suffixes() {
    return switch (this) {
      case TABLE -> List.of(".txt");
      case CSV -> Suffixes.TEXT_TABLE;
      case JSON -> List.of(".json");
      case MARKDOWN -> List.of(".md", ".markdown");
      case LATEX -> List.of(".tex", ".latex");
    };
  }

  public boolean isForPeople() {
    return this != CSV && this != JSON;
  }

  /** Writes results. Only JSON asks for their provenance, which hashes the inputs. */
  public void write(View view, Output output, Supplier<Provenance> provenance, List<String> notes) {
    switch (this) {
      case TABLE -> output.print(TextTable.of(view.table()));
      case MARKDOWN -> output.print(MarkdownTable.of(view.printTable()));
      case LATEX -> output.print(LatexTable.of(view.printTable()));
      case CSV -> view.records().writeCsv(output);
      case JSON ->
          Json.write(output.stream(), json -> writeJson(json, view, provenance.get(), notes));
    }
  }

  private static void writeJson(Json json, View view, Provenance provenance, List<String> notes) {
    json.object(
        () -> {
          provenance.fields().forEach(json::field);
          json.field("notes", notes);
          view.records().writeJson(json.name("results"));
        });
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
