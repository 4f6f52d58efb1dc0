/** Writing a whole site into an archive, on request or on a schedule, and restoring it. */
@NullMarked
package dev.broadsheet.api.backup;

import org.jspecify.annotations.NullMarked;
