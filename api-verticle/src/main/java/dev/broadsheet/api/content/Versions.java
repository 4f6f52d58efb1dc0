package dev.broadsheet.api.content;

import dev.broadsheet.db.content.WorkingCopyStore;
import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Keeps an older tab from writing over a newer one. */
final class Versions {
  private Versions() {}

  /** Refuses unless the entry is at the version that the writer saw. Null stands for any. */
  static WorkingCopyStore.Stored expect(WorkingCopyStore.Stored entry, @Nullable Integer seen) {
    if (seen != null && seen != entry.version()) {
      throw Problem.of(
              ErrorCode.VERSION_CONFLICT,
              "The entry is at version "
                  + entry.version()
                  + ", not "
                  + seen
                  + ". Nothing was changed.")
          .refusal();
    }
    return entry;
  }
}
