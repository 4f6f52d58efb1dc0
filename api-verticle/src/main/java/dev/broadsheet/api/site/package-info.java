/** The site's settings. */
@NullMarked
package dev.broadsheet.api.site;

import org.jspecify.annotations.NullMarked;
