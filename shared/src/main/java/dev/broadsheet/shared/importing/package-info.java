/** Imports and their reports. */
@NullMarked
package dev.broadsheet.shared.importing;

import org.jspecify.annotations.NullMarked;
