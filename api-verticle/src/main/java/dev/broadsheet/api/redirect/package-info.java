/** Old addresses, and where they lead. */
@NullMarked
package dev.broadsheet.api.redirect;

import org.jspecify.annotations.NullMarked;
