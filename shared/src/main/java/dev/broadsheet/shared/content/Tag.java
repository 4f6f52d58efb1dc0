package dev.broadsheet.shared.content;

import dev.broadsheet.shared.text.Slug;
import java.util.UUID;

/** A tag on an entry. */
public record Tag(UUID id, String name, Slug slug) {}
