/** The parameters and the reply that every list shares. */
@NullMarked
package dev.broadsheet.shared.list;

import org.jspecify.annotations.NullMarked;
