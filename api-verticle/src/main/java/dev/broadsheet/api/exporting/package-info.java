/** Writing a site as files that people can read. */
@NullMarked
package dev.broadsheet.api.exporting;

import org.jspecify.annotations.NullMarked;
