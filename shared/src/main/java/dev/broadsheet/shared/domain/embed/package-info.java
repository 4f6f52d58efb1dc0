/** Players and bookmarks for the addresses that writers paste. */
@NullMarked
package dev.broadsheet.shared.domain.embed;

import org.jspecify.annotations.NullMarked;
