/** What a collection's own props add to saving, publishing and reading. */
@NullMarked
package dev.broadsheet.api.collection;

import org.jspecify.annotations.NullMarked;
