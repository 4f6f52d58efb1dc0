/** Where the log goes, and how its lines look. */
@NullMarked
package dev.broadsheet.launcher.logging;

import org.jspecify.annotations.NullMarked;
