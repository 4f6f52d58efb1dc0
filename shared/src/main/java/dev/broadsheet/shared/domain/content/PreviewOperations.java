package dev.broadsheet.shared.domain.content;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.broadsheet.shared.domain.access.Permission;
import dev.broadsheet.shared.domain.list.ListOptions;
import dev.broadsheet.shared.domain.list.Page;
import dev.broadsheet.shared.domain.operation.Nothing;
import dev.broadsheet.shared.domain.operation.Operation;
import dev.broadsheet.shared.domain.operation.Uncacheable;
import dev.broadsheet.shared.domain.text.Secret;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Seeing text as readers would, before they do. */
public final class PreviewOperations {
  public static final Operation.SignedIn<EntryOperations.Ref, Link> CREATE_LINK =
      new Operation.SignedIn<>(
          "createPreviewLink",
          Permission.WRITE_ENTRIES,
          EntryOperations.Ref.class,
          new TypeReference<>() {});
  public static final Operation.SignedIn<Query, Page<IssuedLink>> LIST_LINKS =
      new Operation.SignedIn<>(
          "listPreviewLinks", Permission.READ_ENTRIES, Query.class, new TypeReference<>() {});
  public static final Operation.SignedIn<Revoke, Nothing> REVOKE_LINK =
      new Operation.SignedIn<>(
          "revokePreviewLink", Permission.WRITE_ENTRIES, Revoke.class, new TypeReference<>() {});
  public static final Operation.SignedIn<EntryOperations.Ref, EntryOperations.Affected>
      REVOKE_LINKS =
          new Operation.SignedIn<>(
              "revokePreviewLinks",
              Permission.WRITE_ENTRIES,
              EntryOperations.Ref.class,
              new TypeReference<>() {});
  public static final Operation.Public<Token, Preview> GET =
      new Operation.Public<>("getPreview", Token.class, new TypeReference<>() {});
  public static final Operation.SignedIn<Source, Rendered> RENDER =
      new Operation.SignedIn<>(
          "renderBody", Permission.WRITE_ENTRIES, Source.class, new TypeReference<>() {});

  public static final Operation.SignedIn<Text, Checked> CHECK =
      new Operation.SignedIn<>(
          "checkBody", Permission.WRITE_ENTRIES, Text.class, new TypeReference<>() {});

  private PreviewOperations() {}

  public record Link(UUID id, Secret url, Secret token, Instant expiresAt) {}

  /** A link that still works. Its address is not stored, so it cannot be shown again. */
  public record IssuedLink(UUID id, @Nullable String madeBy, Instant expiresAt) {}

  public record Query(@JsonUnwrapped EntryOperations.Ref entry, @JsonUnwrapped ListOptions list) {}

  public record Revoke(@JsonUnwrapped EntryOperations.Ref entry, UUID link) {}

  public record Token(Secret token) {}

  /** An entry of a collection has its own props too, as the full subset gives them. */
  public record Preview(
      @JsonUnwrapped PublishedEntry entry,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, Object> fields)
      implements Uncacheable {}

  public record Source(Format format, String body, @Nullable Boolean sanitize) {}

  public record Rendered(String html) {}

  public record Text(Format format, String body) {}

  /** The opening is what stands in for a missing excerpt. */
  public record Checked(List<Finding> findings, String opening) {}
}
