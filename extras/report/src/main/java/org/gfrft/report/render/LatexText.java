package org.gfrft.report.render;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Any text as LaTeX that prints it, and that pdflatex compiles with no package. */
public final class LatexText {
  private static final String MACRO = "\\gfrftchar";

  /** It takes a font encoding, a character, and what to print where the document lacks the two. */
  private static final String DEFINITION =
      """
      % Prints a character if the document's fonts have it, and else its code.
      \\protected\\def\\gfrftchar#1#2#3{\\ifdefined\\Umathchar#2\\else
        \\ifnum\\ifcsname T@#1\\endcsname\\ifcsname u8:\\detokenize{#2}\\endcsname1\\fi\\fi0>0
        {\\fontencoding{#1}\\selectfont#2}\\else#3\\fi\\fi}%
      """;

  /** LaTeX knows these, but its default font encoding lacks them. */
  private static final String ONLY_IN_T1 = "ÐðÞþĄąĐđĘęĮįŊŋŲųǪǫ«»‹›„‚˛";

  private static final List<String> GREEK =
      List.of(
          ("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda"
                  + " \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega")
              .split(" "));

  private LatexText() {}

  public static String of(String text) {
    return of(text, true);
  }

  private static String of(String text, boolean macro) {
    StringBuilder escaped = new StringBuilder();
    Normalizer.normalize(PlainText.oneLine(text), Normalizer.Form.NFC)
        .codePoints()
        .forEach(c -> escaped.append(c < 128 ? ascii((char) c) : beyondAscii(c, macro)));
    // TeX would join two hyphens into a dash.
    return escaped.toString().replaceAll("-(?=-)", "-{}");
  }

  /** Returns text that needs no {@link #definitions}, for a list of tables. */
  static String standalone(String text) {
    return of(text, false);
  }

  /** Returns the lines that must stand before some LaTeX from {@link #of}; often none. */
  public static String definitions(String latex) {
    return latex.contains(MACRO) ? DEFINITION : "";
  }

  private static String ascii(char c) {
    return switch (c) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '`' -> "\\`{}";
      case '"' -> "\\texttt{\\char34}";
      // At the start of a row, the line break before would take these for its own.
      case '[', '*' -> "{" + c + "}";
      default -> String.valueOf(c);
    };
  }

  private static String beyondAscii(int c, boolean macro) {
    String character = Character.toString(c);
    if (c >= 'α' && c <= 'ω') {
      return "$" + GREEK.get(c - 'α') + "$";
    }
    if (c >= 'À' && c <= 'ÿ' && !ONLY_IN_T1.contains(character)) {
      return character;
    }
    String code = String.format(Locale.ROOT, "\\texttt{\\tiny U+%04X}", c);
    return switch (c) {
      case '±' -> "$\\pm$";
      case '−' -> "$-$";
      case '∞' -> "$\\infty$";
      case '\u00a0' -> "~";
      default -> macro ? "%s{%s}{%s}{{%s}}".formatted(MACRO, encoding(c), character, code) : "?";
    };
  }

  private static String encoding(int c) {
    return switch (Character.UnicodeScript.of(c)) {
      case CYRILLIC -> "T2A";
      case GREEK -> "LGR";
      default -> ONLY_IN_T1.indexOf(c) >= 0 ? "T1" : "\\encodingdefault";
    };
  }
}
