package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gfrft.io.shape.StoredTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorksheetsTest {
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private SignalTable read(String format, String merged, String... rows) throws IOException {
    String file = workbook(format, merged, rows);
    return reading.with(
        reader -> reader.table(file, Nodes.named(List.of("a", "b"))).gaps(Gaps.ALLOWED).read());
  }

  /**
   * Writes a workbook of one sheet.
   *
   * @param format that of the numbers that begin with @; text that does is an ISO date cell
   * @param rows cells between commas; an empty row is not stored
   */
  private String workbook(String format, String merged, String... rows) throws IOException {
    StringBuilder sheet = new StringBuilder("<worksheet><sheetData>");
    for (int row = 1; row <= rows.length; row++) {
      if (!rows[row - 1].isEmpty()) {
        sheet.append("<row r=\"").append(row).append("\">");
        String[] cells = rows[row - 1].split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          sheet.append(cell((char) ('A' + column) + Integer.toString(row), cells[column]));
        }
        sheet.append("</row>");
      }
    }
    sheet
        .append("</sheetData>")
        .append(
            merged.isEmpty() ? "" : "<mergeCells><mergeCell ref=\"" + merged + "\"/></mergeCells>");
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='"
                + TYPES
                + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
                + TYPES
                + "styles+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='"
                + RELATIONS
                + "'><sheets><sheet name='S' sheetId='1' r:id='r1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id=\"r1\" Type=\""
                + RELATIONS
                + "/worksheet\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='"
                + format
                + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
            "xl/worksheets/sheet1.xml",
            sheet + "</worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return reading.file(bytes.toByteArray());
  }

  private static String cell(String place, String text) {
    String type =
        text.matches("@.*T.*")
            ? "s=\"1\" t=\"d\""
            : text.startsWith("@") ? "s=\"1\"" : text.matches("[a-z]+") ? "t=\"str\"" : "";
    return text.isEmpty()
        ? ""
        : "<c r=\"" + place + "\" " + type + "><v>" + text.replace("@", "") + "</v></c>";
  }

  @ParameterizedTest
  @CsvSource({
    "h:mm,0.75,1.125,03:00:00,32400",
    "[h]:mm,0.75,2.125,51:00:00,118800",
    "h:mm,45322.75,45323.125,2024-02-01 03:00:00,32400",
    "yyyy-mm-dd h:mm:ss,45322.5,45322.50000289352,2024-01-31 12:00:00.250,0.25",
    "yyyy-mm-dd h:mm,45322.5,45322.5416666087,2024-01-31 13:00:00,3600",
    "yyyy-mm-dd h:mm,45322.5,45322.54167,2024-01-31 13:00:00,3600",
    "yyyy-mm-dd,2024-01-31T12:00:00,2024-01-31T12:05:00,2024-01-31T12:05:00,300"
  })
  void datesAndClocksReadAsTheyAreMeant(
      String format, String first, String second, String label, double step) throws IOException {
    SignalTable table = read(format, "", "time,a,b", "@" + first + ",1.5,2", "@" + second + ",3,4");
    double[] times = table.times().orElseThrow();
    assertThat(table.labels().get(1)).containsExactly(label);
    assertThat(times[1] - times[0]).isEqualTo(step);
  }

  @ParameterizedTest
  @CsvSource({"h:mm,1.125,97200,false", "[h]:mm,2.125,183600,false", "d/m/yy,25570.5,129600,true"})
  void aTimeKeepsItsType(String format, String days, double seconds, boolean isDated)
      throws IOException {
    assertThat(Stored.read(workbook(format, "", "time,a", "@" + days + ",1"), "").last().time(0))
        .contains(new StoredTime(seconds, isDated, Optional.empty()));
  }

  @Test
  void anEmptyRowIsARowOfGaps() throws IOException {
    assertThat(read("0", "", "", "a,b", "1.5,2", "", "3,4").values().toArray())
        .containsExactly(1.5, 2, Double.NaN, Double.NaN, 3, 4);
  }

  @Test
  void aMergedCellHoldsForAllItsRows() throws IOException {
    assertThat(
            read("0", "A2:A3", "time,node,value", "1,a,1.5", ",b,2", "2,a,3", "2,b,4")
                .values()
                .toArray())
        .containsExactly(1.5, 2, 3, 4);
  }
}
