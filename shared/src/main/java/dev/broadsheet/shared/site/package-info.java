/** The site as a whole: its settings and its health. */
@NullMarked
package dev.broadsheet.shared.site;

import org.jspecify.annotations.NullMarked;
