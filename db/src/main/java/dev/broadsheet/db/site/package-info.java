/** The site's settings. */
@NullMarked
package dev.broadsheet.db.site;

import org.jspecify.annotations.NullMarked;
