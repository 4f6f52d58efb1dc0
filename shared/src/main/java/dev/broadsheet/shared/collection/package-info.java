/** Entity files, and the props that they describe. */
@NullMarked
package dev.broadsheet.shared.collection;

import org.jspecify.annotations.NullMarked;
