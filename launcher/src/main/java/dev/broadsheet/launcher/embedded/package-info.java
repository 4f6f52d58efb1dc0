/** The PostgreSQL and Redis that run inside the data folder when the operator names no others. */
@NullMarked
package dev.broadsheet.launcher.embedded;

import org.jspecify.annotations.NullMarked;
