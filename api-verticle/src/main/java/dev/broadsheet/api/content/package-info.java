/** Writing, publishing and reading entries. */
@NullMarked
package dev.broadsheet.api.content;

import org.jspecify.annotations.NullMarked;
