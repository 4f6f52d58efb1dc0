/** The tables of collections: their changesets, and reading and writing them. */
@NullMarked
package dev.broadsheet.db.collection;

import org.jspecify.annotations.NullMarked;
