/** The entry point. */
@NullMarked
package dev.broadsheet.launcher;

import org.jspecify.annotations.NullMarked;
