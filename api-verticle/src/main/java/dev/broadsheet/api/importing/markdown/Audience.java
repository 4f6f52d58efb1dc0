package dev.broadsheet.api.importing.markdown;

import dev.broadsheet.api.importing.source.Item;
import dev.broadsheet.shared.text.Line;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Who could see a file on the old site. In doubt, it arrives as a draft. */
record Audience(
    Document document,
    FileName file,
    List<Values> inherited,
    Generator generator,
    ArticleDates dates) {
  private Optional<Boolean> flag(String key) {
    return document
        .flag(key)
        .or(
            () ->
                inherited.stream()
                    .flatMap(
                        values ->
                            new Document(document.name(), true, values, "", "").flag(key).stream())
                    .findFirst());
  }

  Item.Visibility visibility() {
    String status = Line.key(document.values().text("status", "visibility"));
    if (isDraft() || status.equals("draft")) {
      return Item.Visibility.DRAFT;
    }
    return Stream.of("private", "hidden", "hide", "unlisted", "headless")
        .filter(key -> flag(key).orElse(false))
        .findFirst()
        .or(() -> otherRestriction(status))
        .map(Item.Visibility::restricted)
        .orElse(Item.Visibility.PUBLIC);
  }

  private boolean isDraft() {
    // Some generators keep the date under this key.
    boolean unpublished =
        !document.values().text("published").matches(".*\\d{4}.*")
            && !flag("published").orElse(true);
    return flag("draft").orElse(false)
        || flag("isDraft").orElse(false)
        || unpublished
        || !flag("publish").orElse(true)
        || file.isUnder("_?drafts");
  }

  private Optional<String> otherRestriction(String status) {
    if (!document.values().text("password").isEmpty()) {
      return Optional.of("behind a password");
    }
    if (!status.matches("|publish(?:ed)?|public|scheduled|future")) {
      return Optional.of("of the status " + status);
    }
    if (isLeftOut()) {
      return Optional.of("left out of the site");
    }
    return dates.hasExpired() ? Optional.of("expired") : Optional.empty();
  }

  private boolean isLeftOut() {
    return generator.excludes(file)
        || generator.textFor(document, inherited, "permalink").equals("false")
        || !flag("render").orElse(true)
        || generator
            .textFor(document, inherited, "build.render", "_build.render")
            .matches("never|link|false");
  }
}
