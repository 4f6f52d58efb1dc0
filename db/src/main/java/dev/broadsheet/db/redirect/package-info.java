/** Redirects, automatic and the owner's. */
@NullMarked
package dev.broadsheet.db.redirect;

import org.jspecify.annotations.NullMarked;
