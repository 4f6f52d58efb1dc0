package dev.broadsheet.shared.content;

import dev.broadsheet.shared.text.Slug;
import java.util.UUID;

/** A user as readers see them. */
public record Author(UUID id, String name, Slug slug) {}
