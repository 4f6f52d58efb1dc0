/** Storing what another system exported. Each format has a package below. */
@NullMarked
package dev.broadsheet.api.importing;

import org.jspecify.annotations.NullMarked;
