/** The site's settings and health. */
@NullMarked
package dev.broadsheet.api.site;

import org.jspecify.annotations.NullMarked;
