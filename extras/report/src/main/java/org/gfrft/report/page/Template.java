package org.gfrft.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The frame of every report, with the styles and scripts inlined. */
final class Template {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  /** Each may use those before it. The build puts the library here. */
  private static final List<String> SCRIPTS =
      List.of(
          "echarts.min.js",
          "theme.js",
          "numbers.js",
          "tooltip.js",
          "lines.js",
          "ranks.js",
          "map.js",
          "band.js",
          "bars.js",
          "save.js",
          "page.js");

  private Template() {}

  /** Takes the title as text, the body as markup, and the charts' data as JSON. */
  static String fill(String title, String body, String data) {
    Map<String, String> slots =
        Map.of(
            "title", Html.escape(title),
            "style", resource("page.css"),
            "body", body,
            // Without a "<", no string in the data can end its element or open a comment.
            "data", data.replace("<", "\\u003c"),
            "scripts",
                SCRIPTS.stream()
                    .map(name -> "<script>\n" + resource(name) + "</script>")
                    .collect(joining("\n")));
    // One pass, so that a user's text that looks like a slot stays as it is.
    return SLOT.matcher(resource("page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  private static String resource(String name) {
    try (InputStream bytes = Template.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(bytes, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
