package org.gfrft.io.excel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.gfrft.io.source.Source;

/** What fastexcel does not read of a workbook's XML: merged cells, and cells of the type date. */
final class SheetMarkup {
  private static final int CHUNK = 1 << 16;
  private static final Pattern RELATION = Pattern.compile("<(?:\\w+:)?Relationship [^>]*>");
  private static final Pattern MERGE = Pattern.compile("mergeCell ref=\"([A-Z]+\\d+:[A-Z]+\\d+)\"");
  private static final Pattern DATE_TYPE = Pattern.compile("(<(?:\\w+:)?c [^>]*)\\bt=\"d\"");

  private final Map<String, List<CellRangeAddress>> merges = new HashMap<>();
  private final Set<String> withDates = new HashSet<>();
  private final Path file;

  SheetMarkup(Path file) throws IOException {
    this.file = file;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<String> relations = new ArrayList<>();
      scan(
          zip,
          "xl/_rels/workbook.xml.rels",
          xml -> RELATION.matcher(xml).results().forEach(tag -> relations.add(tag.group())));
      for (String relation : relations) {
        if (attribute(relation, "Type").endsWith("/worksheet")) {
          String target = attribute(relation, "Target");
          study(
              zip,
              attribute(relation, "Id"),
              target.startsWith("/") ? target.substring(1) : "xl/" + target);
        }
      }
    }
  }

  private static String attribute(String tag, String name) {
    Matcher value = Pattern.compile("\\s" + name + "=\"([^\"]*)\"").matcher(tag);
    return value.find() ? value.group(1) : "";
  }

  private void study(ZipFile zip, String id, String part) throws IOException {
    List<CellRangeAddress> ranges = new ArrayList<>();
    merges.put(id, ranges);
    scan(
        zip,
        part,
        xml -> {
          if (xml.contains("mergeCell ")) {
            MERGE
                .matcher(xml)
                .results()
                .forEach(ref -> ranges.add(CellRangeAddress.valueOf(ref.group(1))));
          }
          if (xml.contains(" t=\"d\"")) {
            withDates.add(part);
          }
        });
  }

  /** Passes on a part's bytes, each as one character, in pieces that end with a tag. */
  private static void scan(ZipFile zip, String part, Piece reader) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      return;
    }
    try (InputStream bytes = zip.getInputStream(entry)) {
      String rest = "";
      for (byte[] chunk = bytes.readNBytes(CHUNK);
          chunk.length > 0;
          chunk = bytes.readNBytes(CHUNK)) {
        String xml = rest + new String(chunk, ISO_8859_1);
        int end = xml.indexOf('>') < 0 ? xml.length() : xml.lastIndexOf('>') + 1;
        reader.take(xml.substring(0, end));
        rest = xml.substring(end);
      }
      reader.take(rest);
    }
  }

  @FunctionalInterface
  private interface Piece {
    void take(String xml) throws IOException;
  }

  /** Returns the merged ranges of the sheet with the given relationship id. */
  List<CellRangeAddress> merges(String id) {
    return merges.getOrDefault(id, List.of());
  }

  /** Returns the workbook, or a copy in which ISO dates are text, since fastexcel refuses them. */
  Path readable(Source source) throws IOException {
    if (withDates.isEmpty()) {
      return file;
    }
    Path copy = Files.createTempFile("gfrft-", ".xlsx");
    copy.toFile().deleteOnExit();
    source.closeWith(() -> Files.deleteIfExists(copy));
    try (ZipFile zip = new ZipFile(file.toFile());
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
      out.setLevel(Deflater.BEST_SPEED);
      for (String part : zip.stream().map(ZipEntry::getName).toList()) {
        out.putNextEntry(new ZipEntry(part));
        scan(
            zip,
            part,
            xml ->
                out.write(
                    (withDates.contains(part)
                            ? DATE_TYPE.matcher(xml).replaceAll("$1t=\"str\"")
                            : xml)
                        .getBytes(ISO_8859_1)));
      }
    }
    return copy;
  }
}
