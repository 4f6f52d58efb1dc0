package dev.broadsheet.shared.domain.embed;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.broadsheet.shared.domain.access.Permission;
import dev.broadsheet.shared.domain.operation.Operation;
import org.jspecify.annotations.Nullable;

/** Making an embed or a bookmark of an address. */
public final class EmbedOperations {
  public static final Operation.SignedIn<Describe, Description> DESCRIBE =
      new Operation.SignedIn<>(
          "describeLink", Permission.WRITE_ENTRIES, Describe.class, new TypeReference<>() {});

  private EmbedOperations() {}

  /** For a bookmark, no player is looked for. */
  public record Describe(String url, boolean bookmark) {}

  /**
   * It has a player or perhaps a picture, and never both.
   *
   * @param image the address of the picture in the library
   */
  public record Description(
      String url,
      String title,
      String description,
      String publisher,
      @Nullable String image,
      @Nullable Player player) {}
}
