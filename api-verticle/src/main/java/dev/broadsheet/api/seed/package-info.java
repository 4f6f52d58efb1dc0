/** A made-up site, for load tests and for trying things. */
@NullMarked
package dev.broadsheet.api.seed;

import org.jspecify.annotations.NullMarked;
