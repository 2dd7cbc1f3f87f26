package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

class BrowserIT extends LauncherTestBase {
  private static final String JENKINS_POLICY =
      "sandbox allow-same-origin; default-src 'none'; img-src 'self'; style-src 'self';";

  private ChromeDriver browser;
  private HttpServer server;

  @BeforeEach
  void openBrowser() throws Exception {
    ChromeOptions options = new ChromeOptions().setBinary(Tools.require("chromium").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--user-data-dir=" + work.path("profile"));
    if (Tools.isRoot()) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Tools.require("chromedriver").toFile())
                .build(),
            options);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          Path file = work.path("reports" + exchange.getRequestURI().getPath());
          exchange.getResponseHeaders().add("Content-Security-Policy", JENKINS_POLICY);
          exchange
              .getResponseHeaders()
              .add("Content-Type", file.toString().endsWith(".css") ? "text/css" : "text/html");
          exchange.sendResponseHeaders(200, 0);
          exchange
              .getResponseBody()
              .write(Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void closeBrowser() {
    if (server != null) {
      server.stop(0);
    }
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void thePagesWorkFromDiskAndUnderJenkins() throws Exception {
    work.write("class/<i>Ada/monty.c", Fixtures.student("misspelt"));
    work.write("class/Bob/monty.c", Fixtures.student());
    work.grader("run", Workspace.SUITE, "--submissions", "class", "--filter", "01-*").exits(1);

    assertPagesWork(work.path("reports/index.html").toUri().toString());
    assertPagesWork("http://127.0.0.1:" + server.getAddress().getPort() + "/index.html");
  }

  private void assertPagesWork(String address) throws Exception {
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    browser.get(address);
    assertThat(browser.findElements(By.tagName("meter"))).hasSize(10);
    browser.findElement(By.linkText("<i>Ada")).sendKeys(Keys.ENTER);
    Workspace.await("the student's page opens", () -> browser.getTitle().contains("Ada"));

    assertThat(browser.getPageSource()).doesNotContain("Bob");
    assertThat(browser.findElement(By.cssSelector(".failing")).getText()).contains("pint");
    assertThat(browser.findElement(By.cssSelector(".expected mark")).getText()).isEqualTo("'");
    WebElement passes = browser.findElement(By.xpath("//details[contains(summary, 'passed')]"));
    assertThat(passes.getText()).doesNotContain("one-value");
    passes.findElement(By.tagName("summary")).sendKeys(Keys.ENTER);
    assertThat(passes.getText()).contains("01-pint/one-value");

    assertThat(backgroundWhen("light")).isNotEqualTo(backgroundWhen("dark"));
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", true));
    assertThat(browser.findElement(By.tagName("html")).getDomProperty("scrollWidth"))
        .isEqualTo("360");
    assertThat(browser.manage().logs().get("browser").getAll())
        .noneMatch(entry -> entry.getLevel().equals(Level.SEVERE));
  }

  private String backgroundWhen(String scheme) {
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    return browser.findElement(By.tagName("body")).getCssValue("background-color");
  }
}
