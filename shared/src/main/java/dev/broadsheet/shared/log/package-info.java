/** The categories of the log. */
@NullMarked
package dev.broadsheet.shared.log;

import org.jspecify.annotations.NullMarked;
