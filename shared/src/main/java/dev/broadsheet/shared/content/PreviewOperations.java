package dev.broadsheet.shared.content;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.broadsheet.shared.bus.Fleeting;
import dev.broadsheet.shared.bus.Operation;
import dev.broadsheet.shared.bus.Permission;
import dev.broadsheet.shared.text.Secret;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Seeing text as readers would, before they do. */
public final class PreviewOperations {
  public static final Operation.SignedIn<EntryOperations.Ref, Link> CREATE_LINK =
      new Operation.SignedIn<>(
          "createPreviewLink",
          Permission.WRITE_ENTRIES,
          EntryOperations.Ref.class,
          new TypeReference<>() {});
  public static final Operation.Public<Token, Preview> GET =
      new Operation.Public<>("getPreview", Token.class, new TypeReference<>() {});
  public static final Operation.SignedIn<Source, Rendered> RENDER =
      new Operation.SignedIn<>(
          "renderBody", Permission.WRITE_ENTRIES, Source.class, new TypeReference<>() {});

  private PreviewOperations() {}

  public record Link(Secret url, Secret token, Instant expiresAt) {}

  public record Token(Secret token) {}

  /** An entry of a collection has its own props too, as the full subset gives them. */
  public record Preview(
      @JsonUnwrapped PublishedEntry entry,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, Object> fields)
      implements Fleeting {}

  public record Source(Format format, String body, @Nullable Boolean sanitize) {}

  public record Rendered(String html) {}
}
