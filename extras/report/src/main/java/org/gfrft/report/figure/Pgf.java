package org.gfrft.report.figure;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gfrft.report.render.LatexText;

/** The pieces that all pgfplots pictures share. */
final class Pgf {
  /** A search path would mix up two folders' files of one name. */
  private static final String FOLDER =
      """
      % The data lie beside this file. LaTeX knows where that is since 2020.
      \\edef\\gfrftfolder{\\ifdefined\\CurrentFilePath\\ifx\\CurrentFilePath\\empty\\else\\CurrentFilePath/\\fi\\fi}%
      """;

  private Pgf() {}

  /** Returns the argument by which a plot reads a file beside its picture. */
  static String data(String file) {
    return "{\\gfrftfolder " + file + "}";
  }

  /** Returns a picture with one axis. It takes the width of the line, and defines what it uses. */
  static String picture(String title, List<String> options, List<String> plots) {
    String axis =
        Stream.concat(
                Stream.of(
                    "width=0.95\\linewidth",
                    "title={" + LatexText.of(title) + "}",
                    "title style={font=\\small, align=center, text width=0.85\\linewidth}",
                    "label style={font=\\small}",
                    "tick label style={font=\\footnotesize}",
                    "scaled ticks=false, /pgf/number format/std=-4:6, /pgf/number format/precision=5",
                    "unbounded coords=jump",
                    "filter discard warning=false",
                    "table/col sep=comma"),
                options.stream())
            .collect(joining(",\n  ", "\\begin{axis}[\n  ", "]\n"));
    String body = axis + String.join("\n", plots) + "\n\\end{axis}\n";
    return "% Needs \\usepackage{pgfplots} and \\pgfplotsset{compat=1.16}.\n"
        + "\\begin{tikzpicture}\n"
        + FOLDER
        + LatexText.definitions(body)
        + body
        + "\\end{tikzpicture}\n";
  }

  /** Returns the three components of a colour such as #0072b2. */
  static int[] rgb(String colour) {
    int packed = Integer.parseInt(colour.substring(1), 16);
    return new int[] {packed >> 16, (packed >> 8) & 255, packed & 255};
  }

  static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "nan";
  }

  static String row(double... values) {
    return Arrays.stream(values).mapToObj(Pgf::number).collect(joining(",", "", "\n"));
  }

  /** Returns words in the letters that are safe in the name of a file or of a column. */
  static String slug(String words) {
    return Normalizer.normalize(words, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9.]+", "-")
        .replaceAll("^-|-$", "");
  }
}
