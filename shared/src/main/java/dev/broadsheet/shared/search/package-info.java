/** How text is split into words for searching, in any script. */
@NullMarked
package dev.broadsheet.shared.search;

import org.jspecify.annotations.NullMarked;
