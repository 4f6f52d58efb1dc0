package dev.broadsheet.shared.content;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.broadsheet.shared.problem.Problem;
import dev.broadsheet.shared.text.Slug;
import java.util.List;
import java.util.Set;

/** A kind of entry. Posts and pages share the addresses at the site's root. */
public record EntryType(@JsonValue String id) {
  private static final List<String> KNOWN = List.of("posts", "pages");

  public static final EntryType POSTS = new EntryType("posts");
  public static final EntryType PAGES = new EntryType("pages");

  /** The first segments of the site's own routes, which no entry may take. */
  private static final Set<String> RESERVED =
      Set.of("admin", "api", "assets", "author", "media", "page", "preview", "search", "tag");

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public EntryType {
    if (!KNOWN.contains(id)) {
      throw Problem.notFound(
              "There is no such type of entry. The types are: " + String.join(", ", KNOWN) + ".")
          .refusal();
    }
  }

  public boolean reserves(String slug) {
    return RESERVED.contains(slug);
  }

  public String url(Slug slug) {
    return "/" + slug.encoded();
  }

  @Override
  public String toString() {
    return id;
  }
}
