/** The audit trail. */
@NullMarked
package dev.broadsheet.api.audit;

import org.jspecify.annotations.NullMarked;
