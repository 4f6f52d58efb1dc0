package dev.broadsheet.launcher.contract;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.broadsheet.launcher.collection.Entities;
import dev.broadsheet.launcher.support.Chromium;
import dev.broadsheet.launcher.support.TestSite;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReferenceIT {
  @Test
  void theReferenceShowsTheLiveContractAndAsksNoOtherHost() {
    try (TestSite site = Entities.site(Entities.VENUES);
        Chromium chromium = new Chromium()) {
      // Closing the browser fails the test if the page asked another host for anything, or tried
      // to.
      Page page = chromium.profile(new Browser.NewContextOptions()).newPage();
      page.navigate(site.origin() + "/api/reference");
      for (String text :
          List.of("Collection: venues", "Access:", "INVALID_PARAMETER", "The harbour reopens")) {
        PlaywrightAssertions.assertThat(page.locator("body")).containsText(text);
      }
    }
  }
}
