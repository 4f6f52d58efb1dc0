package dev.broadsheet.shared.content;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.broadsheet.shared.bus.Nothing;
import dev.broadsheet.shared.bus.Operation;
import dev.broadsheet.shared.bus.Permission;
import dev.broadsheet.shared.list.ListOptions;
import dev.broadsheet.shared.list.Page;
import dev.broadsheet.shared.text.Slug;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What writers do with entries. */
public final class EntryOperations {
  public static final Operation.SignedIn<Query, Page<Entry>> LIST =
      new Operation.SignedIn<>(
          "listEntries", Permission.MANAGE_CONTENT, Query.class, new TypeReference<>() {});
  public static final Operation.SignedIn<Ref, Entry> GET =
      new Operation.SignedIn<>(
          "getEntry", Permission.MANAGE_CONTENT, Ref.class, new TypeReference<>() {});
  public static final Operation.SignedIn<Create, Entry> CREATE =
      new Operation.SignedIn<>(
          "createEntry", Permission.MANAGE_CONTENT, Create.class, new TypeReference<>() {});
  public static final Operation.SignedIn<Edit, Entry> EDIT =
      new Operation.SignedIn<>(
          "editEntry", Permission.MANAGE_CONTENT, Edit.class, new TypeReference<>() {});
  public static final Operation.SignedIn<Publish, Entry> PUBLISH =
      new Operation.SignedIn<>(
          "publishEntry", Permission.MANAGE_CONTENT, Publish.class, new TypeReference<>() {});
  public static final Operation.SignedIn<Ref, Entry> UNPUBLISH =
      new Operation.SignedIn<>(
          "unpublishEntry", Permission.MANAGE_CONTENT, Ref.class, new TypeReference<>() {});
  public static final Operation.SignedIn<Ref, Nothing> DELETE =
      new Operation.SignedIn<>(
          "deleteEntry", Permission.MANAGE_CONTENT, Ref.class, new TypeReference<>() {});

  private EntryOperations() {}

  /** Names one entry. */
  public record Ref(EntryType type, UUID id) {}

  public record Query(
      EntryType type,
      List<Status> status,
      List<Slug> tag,
      List<Slug> author,
      @JsonUnwrapped ListOptions list) {
    public Query {
      status = requireNonNullElse(status, List.of());
      tag = requireNonNullElse(tag, List.of());
      author = requireNonNullElse(author, List.of());
    }
  }

  public record Create(EntryType type, @JsonUnwrapped EntryFields fields) {}

  /** The version is the one that the writer last saw. */
  public record Edit(@JsonUnwrapped Ref entry, int version, @JsonUnwrapped EntryFields fields) {}

  /**
   * Publishes the working copy.
   *
   * @param at a future time schedules the entry, and a past one backdates it
   * @param version when given, a newer working copy is refused, not published unseen
   */
  public record Publish(
      @JsonUnwrapped Ref entry, @Nullable Instant at, @Nullable Integer version) {}
}
