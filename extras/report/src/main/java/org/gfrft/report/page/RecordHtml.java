package org.gfrft.report.page;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import org.gfrft.report.render.Provenance;

/** A report's last section: the run's notes, and all that it takes to run it again. */
record RecordHtml(Html html, Provenance provenance, List<String> notes) {
  static final String TITLE = "Record";
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  void write() {
    html.text("h2", TITLE);
    html.element("dl", this::entries);
  }

  private void entries() {
    entry(
        "Command",
        provenance.arguments().stream()
            .map(RecordHtml::quoted)
            .collect(joining(" ", "gfrft ", "")));
    entry(
        "Versions",
        provenance.versions().entrySet().stream()
            .map(version -> version.getKey() + " " + version.getValue())
            .collect(joining(", ")));
    entry("Seed", String.valueOf(provenance.seed()));
    entry("Back end", provenance.backend());
    html.text("dt", "Inputs (SHA-256)");
    provenance.hashes().forEach((file, hash) -> code(hash + "  " + file));
    if (provenance.hashes().isEmpty()) {
      html.text("dd", "No file was read.");
    }
    if (!notes.isEmpty()) {
      html.text("dt", "Notes");
      notes.forEach(note -> html.text("dd", note));
    }
  }

  private void entry(String name, String value) {
    html.text("dt", name);
    code(value);
  }

  private void code(String text) {
    html.element("dd", () -> html.text("code", text));
  }

  /** Returns an argument as a POSIX shell would need it. */
  private static String quoted(String argument) {
    return PLAIN_WORD.matcher(argument).matches()
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
