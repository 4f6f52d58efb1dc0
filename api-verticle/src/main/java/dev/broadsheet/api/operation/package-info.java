/** The use cases by their operations, the one permission check, and the door on the bus. */
@NullMarked
package dev.broadsheet.api.operation;

import org.jspecify.annotations.NullMarked;
