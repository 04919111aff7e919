package org.gfrft.io.format;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The HTML entities in which GML spells all characters beyond ASCII. */
final class CharacterEntities {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#0*(\\d{1,7})|#[xX]0*(\\p{XDigit}{1,6})|(\\w+));");
  private static final Map<String, String> MARKUP =
      Map.of("amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">");

  /** The names of ISO 8859-1 from U+00A0 on, as in HTML 4, section 24.2. */
  private static final String LATIN_1 =
      """
      nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg
      plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34
      iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml
      Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash
      Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring
      aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve
      oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml
      """;

  private static final List<String> NAMES = List.of(LATIN_1.split("\\s"));

  private CharacterEntities() {}

  /** Returns a text with its entities replaced. One that names no character stays as it is. */
  static String decode(String text) {
    return ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  private static String character(MatchResult entity) {
    String name = entity.group(3);
    if (name != null) {
      int latin = NAMES.indexOf(name);
      return latin < 0
          ? MARKUP.getOrDefault(name, entity.group())
          : Character.toString(0xa0 + latin);
    }
    int code =
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : Integer.parseInt(entity.group(2), 16);
    return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
  }
}
