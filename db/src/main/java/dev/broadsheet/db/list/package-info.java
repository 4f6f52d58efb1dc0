/** Turns the shared list parameters into SQL. */
@NullMarked
package dev.broadsheet.db.list;

import org.jspecify.annotations.NullMarked;
