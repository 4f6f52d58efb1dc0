/** What imports have made, and those that servers run. */
@NullMarked
package dev.broadsheet.db.importing;

import org.jspecify.annotations.NullMarked;
