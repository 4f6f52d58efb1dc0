/** Entries, their tags and authors, and the operations on them. */
@NullMarked
package dev.broadsheet.shared.content;

import org.jspecify.annotations.NullMarked;
