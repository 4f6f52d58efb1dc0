/** What each change makes stale. */
@NullMarked
package dev.broadsheet.api.cache;

import org.jspecify.annotations.NullMarked;
