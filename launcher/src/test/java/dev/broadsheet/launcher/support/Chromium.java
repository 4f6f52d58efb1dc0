package dev.broadsheet.launcher.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A real browser. Closing it fails the test if a page threw, broke its security policy or asked
 * another host for anything.
 */
public final class Chromium implements AutoCloseable {
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private final Playwright playwright;
  private final Browser browser;

  public Chromium() {
    Path program = OutsidePrograms.require("chromium", "chromium-browser", "google-chrome");
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(program)
                    .setArgs(
                        List.of(
                            "--disable-quic",
                            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1")));
  }

  /** A profile of its own, with its own cookies. */
  public BrowserContext profile(Browser.NewContextOptions options) {
    BrowserContext context = browser.newContext(options);
    context.onWebError(error -> faults.add(error.error()));
    context.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            faults.add(message.text());
          }
        });
    context.onRequest(
        request -> {
          if (request.url().matches("https?://(?!localhost[:/]).*")) {
            faults.add("A request for " + request.url());
          }
        });
    return context;
  }

  @Override
  public void close() {
    playwright.close();
    assertThat(faults).as("faults in the browser").isEmpty();
  }

  /** For a test that causes one on purpose. */
  public List<String> takeFaults() {
    List<String> taken = List.copyOf(faults);
    faults.clear();
    return taken;
  }
}
