package dev.broadsheet.api.embed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.broadsheet.shared.domain.json.JsonFormat;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.ParsedLink;
import dev.broadsheet.shared.infra.files.Bundled;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The public registry of oEmbed providers, as it is bundled. It is read on first use, which blocks.
 */
final class OEmbedProviders {
  private static final List<Scheme> SCHEMES = read();

  /** In the host and the path, a star stands for any characters. */
  private record Scheme(String host, String path, String endpoint) {}

  private OEmbedProviders() {}

  private static List<Scheme> read() {
    List<Scheme> schemes = new ArrayList<>();
    for (JsonNode provider :
        JsonFormat.decode(Bundled.text("oembed-providers/providers.json"), JsonNode.class)) {
      for (JsonNode endpoint : provider.path("endpoints")) {
        String url = endpoint.path("url").asText().replace("{format}", "json");
        for (JsonNode scheme : endpoint.path("schemes")) {
          ParsedLink parts = ParsedLink.of(scheme.asText());
          if (!parts.host().isEmpty() && !url.contains("*")) {
            schemes.add(new Scheme(parts.host(), parts.path() + parts.query(), url));
          }
        }
      }
    }
    return schemes;
  }

  /** Where to ask about the address, if a provider has it. */
  static Optional<String> queryFor(String address) {
    ParsedLink link = ParsedLink.of(address);
    return SCHEMES.stream()
        .filter(
            scheme ->
                matches(scheme.host(), link.host()) || scheme.host().equals("*." + link.host()))
        .filter(scheme -> matches(scheme.path(), link.path() + link.query()))
        .map(Scheme::endpoint)
        .map(
            endpoint ->
                endpoint
                    + (endpoint.contains("?") ? "&" : "?")
                    + "format=json&url="
                    + Escapes.encode(address))
        .findFirst();
  }

  /** A regular expression with several stars could take very long. */
  private static boolean matches(String pattern, String text) {
    String[] parts = pattern.split("\\*", -1);
    if (parts.length == 1 || !text.startsWith(parts[0])) {
      return text.equals(pattern);
    }
    int at = parts[0].length();
    for (int i = 1; i < parts.length - 1 && at >= 0; i++) {
      int found = text.indexOf(parts[i], at);
      at = found < 0 ? -1 : found + parts[i].length();
    }
    String last = parts[parts.length - 1];
    return at >= 0 && text.length() - last.length() >= at && text.endsWith(last);
  }
}
