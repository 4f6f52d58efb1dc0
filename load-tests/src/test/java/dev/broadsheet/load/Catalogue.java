package dev.broadsheet.load;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the site has for readers to ask for: its newest posts, their tags and their words. */
record Catalogue(List<String> slugs, List<String> tags, List<String> words) {
  private static final int MAX_POSTS = 10_000;
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
  private static final ObjectMapper JSON = new ObjectMapper();

  static Catalogue read() {
    String first = Settings.url() + "/api/content/posts?pageSize=100&queryMode=list";
    List<JsonNode> posts = new ArrayList<>();
    String cursor = "";
    do {
      JsonNode page = get(cursor.isEmpty() ? first : first + "&cursor=" + cursor);
      page.path("data").forEach(posts::add);
      cursor = page.path("pagination").path("nextCursor").asText("");
    } while (!cursor.isEmpty() && posts.size() < MAX_POSTS);

    Catalogue catalogue =
        new Catalogue(
            posts.stream().map(post -> post.path("slug").asText()).toList(),
            posts.stream()
                .flatMap(post -> post.path("tags").findValuesAsText("slug").stream())
                .distinct()
                .toList(),
            posts.stream()
                .flatMap(post -> WORD.matcher(post.path("title").asText()).results())
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .distinct()
                .toList());
    if (catalogue.tags.isEmpty() || catalogue.words.isEmpty()) {
      throw new IllegalStateException("The site has too little to read. Run broadsheet seed.");
    }
    return catalogue;
  }

  private static JsonNode get(String url) {
    try {
      URLConnection connection = URI.create(url).toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      try (InputStream body = connection.getInputStream()) {
        return JSON.readTree(body);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + url + ". Is the site at -Durl running?", e);
    }
  }
}
