/** What every format is read into. */
@NullMarked
package dev.broadsheet.api.importing.source;

import org.jspecify.annotations.NullMarked;
