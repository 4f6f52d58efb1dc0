/** The commands and their settings. */
@NullMarked
package dev.broadsheet.launcher.cli;

import org.jspecify.annotations.NullMarked;
