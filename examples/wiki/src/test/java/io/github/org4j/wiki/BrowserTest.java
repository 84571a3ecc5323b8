package io.github.org4j.wiki;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.support.ui.ExpectedConditions.presenceOfElementLocated;
import static org.openqa.selenium.support.ui.ExpectedConditions.urlToBe;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Uses the wiki through Debian's Chromium. Only the Maven profile {@code browser} runs this. */
@Tag("browser")
class BrowserTest {
  @TempDir Path folder;
  private Server server;
  private ChromeDriver browser;
  private WebDriverWait patiently;

  @BeforeEach
  void start() throws IOException {
    server = new Server(folder, 0);
    // With both paths given, Selenium downloads nothing.
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                .build(),
            new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                    "--headless",
                    "--no-sandbox",
                    "--disable-dev-shm-usage",
                    "--window-size=1200,800"));
    patiently = new WebDriverWait(browser, Duration.ofSeconds(60));
  }

  @AfterEach
  void stop() {
    server.close();
    browser.quit();
  }

  @Test
  void editPreviewSaveAndFollowALink() throws IOException {
    Files.writeString(folder.resolve("otter.org"), "* Food\n:PROPERTIES:\n:ID: food\n:END:\n");
    Files.writeString(folder.resolve("river.org"), "\n#+TITLE: River\n");
    browser.get(server.address());
    await(By.linkText("River")).click();
    await(By.linkText("Edit")).click();

    String typed = "[[id:food][Fish]]\n[[nowhere]]\n#+begin_src java\nreturn 1;\n#+end_src\n";
    await(By.name("text")).sendKeys(typed);

    assertThat(await(By.cssSelector(".wiki-preview .hljs-keyword")).getText()).isEqualTo("return");
    assertThat(await(By.cssSelector(".wiki-gutter .warning")).getText()).isEqualTo("4");
    assertThat(await(By.cssSelector(".wiki-diagnostics li")).getText())
        .contains("Line 4", "nowhere");
    assertThat(folder.resolve("river.org")).content().isEqualTo("\n#+TITLE: River\n");

    await(By.cssSelector(".wiki-bar button")).click();
    patiently.until(urlToBe(server.address() + "/page/river.org"));
    assertThat(folder.resolve("river.org")).content().isEqualTo("\n#+TITLE: River\n" + typed);

    await(By.linkText("Fish")).click();
    patiently.until(urlToBe(server.address() + "/page/otter.org#ID-food"));
    assertThat(await(By.cssSelector("aside nav:last-child a")).getText()).isEqualTo("River");
  }

  @Test
  void aPageWithAScriptRunsNothingEvenWithoutTheContentSecurityPolicy() throws IOException {
    String image = "<img src=\"missing.png\" onerror=\"window.ran = true\">";
    Files.writeString(
        folder.resolve("a.org"),
        "#+TITLE: <script>window.ran = true</script>\n#+HTML: <script>window.ran = true</script>"
            + image
            + "\n[[javascript:window.ran=true][Click]]");
    browser.executeCdpCommand("Page.setBypassCSP", Map.of("enabled", true));

    for (String route : List.of("/page/", "/edit/")) {
      browser.get(server.address() + route + "a.org");
      await(By.xpath("//article//*[text()='Click']")).click();
      patiently.until(
          unused -> browser.executeScript("return document.querySelector('article img').complete"));
      assertThat(browser.executeScript("return window.ran")).isNull();
    }

    // The same markup does run when it doesn't come through org4j.
    browser.executeScript("document.querySelector('article').innerHTML = arguments[0]", image);
    assertThat(patiently.<Object>until(unused -> browser.executeScript("return window.ran")))
        .isEqualTo(true);
  }

  private WebElement await(By locator) {
    return patiently.until(presenceOfElementLocated(locator));
  }
}
