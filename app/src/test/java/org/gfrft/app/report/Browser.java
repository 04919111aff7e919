package org.gfrft.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium, with what a reader does to a report. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final ChromeDriverService service;
  private final RemoteWebDriver driver;
  private final Path downloads;

  /** Starts the browser with its profile and downloads in an empty folder. */
  Browser(Path folder) throws IOException {
    downloads = folder.resolve("downloads");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium").orElseThrow())
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"));
    // Chromium refuses to start its sandbox as root.
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(onPath("chromedriver").orElseThrow())
            .build();
    service.start();
    driver = new RemoteWebDriver(service.getUrl(), options, false);
  }

  static boolean isInstalled() {
    return onPath("chromium").isPresent() && onPath("chromedriver").isPresent();
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }

  void open(Path report, int width) throws InterruptedException {
    driver.manage().window().setSize(new Dimension(width, 1000));
    driver.get(report.toUri().toString());
    awaitCharts();
  }

  /** Returns the console's errors since the last call, and what is wrong with the charts. */
  List<String> faults() throws IOException {
    List<String> faults = new ArrayList<>();
    driver.manage().logs().get(LogType.BROWSER).forEach(entry -> faults.add(entry.getMessage()));
    try (InputStream script = Browser.class.getResourceAsStream("faults.js")) {
      List<?> found = (List<?>) driver.executeScript(new String(script.readAllBytes(), UTF_8));
      found.forEach(fault -> faults.add(fault.toString()));
    }
    return faults;
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  void choose(String menu, int index) throws InterruptedException {
    all("select[name='" + menu + "'] option").get(index).click();
    awaitCharts();
  }

  /** Returns where a map draws a node, in pixels from the window's top left corner. */
  double[] position(String title, int node) {
    List<?> pixels =
        (List<?>)
            driver.executeScript(
                """
                const [figure, node] = arguments;
                figure.scrollIntoView({block: "center"});
                const chart = echarts.getInstanceByDom(figure.firstChild);
                const [x, y] = chart.convertToPixel("grid", [data.drawing.x[node], data.drawing.y[node]]);
                const box = figure.getBoundingClientRect();
                return [box.left + x, box.top + y];
                """,
                figure(title),
                node);
    return pixels.stream().mapToDouble(pixel -> ((Number) pixel).doubleValue()).toArray();
  }

  /** Points at a node of a map, and returns the tooltip's lines. */
  List<String> hover(String title, int node) throws InterruptedException {
    double[] at = position(title, node);
    new Actions(driver).moveToLocation((int) at[0], (int) at[1]).perform();
    By tip = By.cssSelector(".tip");
    await(() -> figure(title).findElements(tip).stream().anyMatch(WebElement::isDisplayed));
    return figure(title).findElement(tip).getText().lines().toList();
  }

  /** Clicks a chart's button, and waits for the file of that name. */
  Path save(String title, String name) throws InterruptedException {
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", figure(title));
    figure(title).findElement(By.tagName("button")).click();
    Path file = downloads.resolve(name);
    await(() -> Files.exists(file) && file.toFile().length() > 0);
    return file;
  }

  private WebElement figure(String title) {
    return all(".panel:not([hidden]) figure[aria-label='" + title + "']").get(0);
  }

  private void awaitCharts() throws InterruptedException {
    await(() -> all("body[aria-busy='true']").isEmpty());
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    Instant limit = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as("waiting for the page").isBefore(limit);
      Thread.sleep(25);
    }
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }
}
