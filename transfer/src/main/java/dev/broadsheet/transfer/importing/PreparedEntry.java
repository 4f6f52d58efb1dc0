package dev.broadsheet.transfer.importing;

import dev.broadsheet.shared.domain.content.Draft;
import dev.broadsheet.shared.domain.content.EntryOperations;
import dev.broadsheet.shared.domain.content.Status;
import dev.broadsheet.shared.domain.json.JsonFormat;
import dev.broadsheet.shared.domain.text.Sha256;
import dev.broadsheet.shared.domain.text.Slug;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry that is ready to be stored.
 *
 * @param restriction why it is a draft although it was none, or empty
 * @param datedToday whether its date is the import's, for want of any other
 * @param unpublished a working copy that is newer than the published draft
 */
record PreparedEntry(
    String place,
    EntryOperations.Ref ref,
    Draft draft,
    Status status,
    String restriction,
    @Nullable Instant date,
    boolean datedToday,
    @Nullable Instant updatedAt,
    @Nullable Draft unpublished,
    List<String> addresses,
    boolean withoutMath,
    boolean unpublishedWithoutMath) {
  /**
   * A hash of the imported content. It does not depend on the time of the import, or on the slug
   * that the entry gets.
   */
  String digest() {
    Slug none = new Slug("");
    return Sha256.hex(
        JsonFormat.encode(
            Arrays.asList(
                draft.withSlug(none),
                status == Status.DRAFT,
                datedToday ? null : date,
                unpublished)));
  }

  /** The status as the report shows it. */
  String statusLabel() {
    return restriction.isEmpty() ? status.keyword() : "draft, was " + restriction;
  }
}
