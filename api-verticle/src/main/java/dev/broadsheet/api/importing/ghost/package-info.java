/** Reading Ghost's JSON export. */
@NullMarked
package dev.broadsheet.api.importing.ghost;

import org.jspecify.annotations.NullMarked;
