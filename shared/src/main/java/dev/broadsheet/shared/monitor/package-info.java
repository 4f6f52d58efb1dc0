/** The meters that all verticles have. */
@NullMarked
package dev.broadsheet.shared.monitor;

import org.jspecify.annotations.NullMarked;
