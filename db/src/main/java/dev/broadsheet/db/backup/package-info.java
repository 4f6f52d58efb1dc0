/** Copying every table out and in. */
@NullMarked
package dev.broadsheet.db.backup;

import org.jspecify.annotations.NullMarked;
