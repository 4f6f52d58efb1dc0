/** Changesets, and applying and undoing them. */
@NullMarked
package dev.broadsheet.db.schema;

import org.jspecify.annotations.NullMarked;
