/** The change log, as people read it. */
@NullMarked
package dev.broadsheet.db.audit;

import org.jspecify.annotations.NullMarked;
