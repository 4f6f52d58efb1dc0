package dev.broadsheet.api.embed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OEmbedProvidersTest {
  @Test
  void aListedAddressLeadsToItsProviderAndALookalikeDoesNot() {
    assertThat(OEmbedProviders.queryFor("https://soundcloud.com/a/b?c=d"))
        .contains(
            "https://soundcloud.com/oembed?format=json&url=https%3A%2F%2Fsoundcloud.com%2Fa%2Fb%3Fc%3Dd");
    assertThat(OEmbedProviders.queryFor("https://www.flickr.com/photos/a/1")).isPresent();
    assertThat(OEmbedProviders.queryFor("https://soundcloud.com.example.com/a")).isEmpty();
    assertThat(OEmbedProviders.queryFor("https://example.com/x.flickr.com/photos/a")).isEmpty();
  }
}
