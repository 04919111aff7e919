package org.gfrft.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Rectangle;
import org.w3c.dom.Element;

/** Opens reports as a reader would. CI sets browser.required, so it cannot skip them. */
@EnabledIf(value = "isWanted", disabledReason = "chromium and chromedriver are not on the PATH")
class BrowserTest {
  private static final String HOSTILE = "</script><b>";
  private static final String TOWN = "--coords town.csv --signals day.csv";
  private static final int WIDE = 1280;
  private static final int NARROW = 500;

  @TempDir static Path folder;
  private static Reports reports;
  private static Browser browser;

  static boolean isWanted() {
    return Boolean.getBoolean("browser.required") || Browser.isInstalled();
  }

  @BeforeAll
  static void start() throws IOException {
    assertThat(Browser.isInstalled()).as("chromium and chromedriver are on the PATH").isTrue();
    reports = new Reports(folder);
    // In natural order the hostile name is node 0. Nodes a, b and c span a square on the ground.
    reports.file(
        "town.csv",
        "id,latitude,longitude\n"
            + HOSTILE
            + ",60.5,11.3\na,59.5,10\nb,59.5,12\nc,60.5,10\nd,60,11\n");
    reports.file("day.csv", HOSTILE + ",a,b,c,d\n7.25,1,4,2,3\n");
    reports.file("pair.csv", "source,target,weight\na,b,1\n");
    reports.file("flat.csv", "a,b\n3,3\n");
    reports.file("gap.csv", HOSTILE + ",a,b,c,d\n,1,4,2,3\n");
    browser = new Browser(folder);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explain --nodes 30 --pattern bandlimited --subspace lowest --normalize none",
        "compare --graph pair.csv --signals flat.csv --baseline none --orders 1",
        "compare --nodes 30 --tile 10 --orders 0.5 --sampler spectral,nodes",
        "fill --coords town.csv --signals gap.csv"
      })
  void drawsEveryChartInANarrowWindow(String commandLine) throws Exception {
    browser.open(reports.of(commandLine), NARROW);
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void theRanksOfCrowdedNodesAreAllShownAndStandApart() throws Exception {
    reports.file("crowd.csv", "x,y\n0,0\n100,100\n50,50\n50.1,50\n50,50.1\n50.2,50.1\n49.9,50\n");
    browser.open(reports.of("place --coords crowd.csv -k 7"), NARROW);
    assertThat(browser.faults()).isEmpty();

    List<Rectangle> labels =
        browser.all("#chosen-nodes text[style*='10px']").stream()
            .map(label -> label.getRect())
            .toList();

    assertThat(labels).hasSize(7);
    for (int a = 0; a < labels.size(); a++) {
      for (int b = 0; b < a; b++) {
        assertThat(Math.hypot(labels.get(a).x - labels.get(b).x, labels.get(a).y - labels.get(b).y))
            .isGreaterThan(16);
      }
    }
  }

  @Test
  void menusShowOtherPanels() throws Exception {
    browser.open(reports.of("compare --nodes 30 --count 9 -k 6,30 --noise 0.1 --trials 3"), WIDE);
    assertThat(browser.faults()).isEmpty();
    browser.choose("Setting", 3);
    browser.choose("Example", 1);
    assertThat(browser.faults()).isEmpty();
    assertThat(browser.all("#error-against-order svg"))
        .hasSize(2)
        .allMatch(svg -> svg.getText().contains("K = 30"));
    assertThat(browser.all("#node-maps .panel").get(1).isDisplayed()).isTrue();
    assertThat(browser.all("#node-maps svg")).hasSize(5);
  }

  @Test
  void mapsAreTrueToScaleAndNameTheirNodesAsText() throws Exception {
    browser.open(reports.of("compare --normalize none -k 2 " + TOWN), WIDE);
    assertThat(browser.hover("Input", 0)).containsExactly("node " + HOSTILE, "Input", "7.25");
    assertThat(browser.all("b")).isEmpty();

    double[] corner = browser.position("Input", 1);
    double east = browser.position("Input", 2)[0] - corner[0];
    double north = corner[1] - browser.position("Input", 3)[1];
    assertThat(east).isGreaterThan(100).isCloseTo(north, within(1.0));

    assertThat(svg(browser.save("Improvement", "improvement.svg")).getTextContent())
        .contains("Improvement");
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void aSavedSeriesNamesItsSensorAsText() throws Exception {
    StringBuilder week = new StringBuilder("time," + HOSTILE + ",a,b,c,d\n");
    for (int hour = 0; hour < 60; hour++) {
      String reading = "," + Math.sin(hour / 4.0);
      week.append(hour)
          .append(hour % 20 > 15 ? "," : reading)
          .append(reading.repeat(4))
          .append('\n');
    }
    reports.file("week.csv", week.toString());
    browser.open(reports.of("fill --coords town.csv --signals week.csv"), WIDE);
    assertThat(browser.faults()).isEmpty();
    assertThat(svg(browser.save("Sensor " + HOSTILE, "sensor-script-b.svg")).getTextContent())
        .contains("Sensor " + HOSTILE, "90% band");
    assertThat(browser.all("option").get(0).getText()).isEqualTo(HOSTILE + " (12 gaps)");

    browser.choose("Sensor", 2);
    assertThat(browser.all("#series svg"))
        .singleElement()
        .matches(svg -> svg.getText().contains("Sensor b"));
    assertThat(browser.all("b")).isEmpty();
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void theCheckNoticesAScriptErrorAndAnEmptyChart() throws Exception {
    Path report = reports.of("place --coords town.csv -k 2");
    String broken =
        Files.readString(report)
            .replaceFirst("\"values\" : \\[[^]]*]", "\"values\" : []")
            .replace("</main>", "</main><script>missing()</script>");
    browser.open(Files.writeString(report, broken), WIDE);
    assertThat(browser.faults())
        .hasSize(2)
        .contains("empty chart: Rank")
        .anyMatch(fault -> fault.contains("missing is not defined"));
  }

  private static Element svg(Path file) throws Exception {
    Element root =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    assertThat(root.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    return root;
  }
}
