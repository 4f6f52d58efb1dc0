/** Old addresses, and where they lead. */
@NullMarked
package dev.broadsheet.shared.redirect;

import org.jspecify.annotations.NullMarked;
