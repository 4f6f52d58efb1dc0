/** Health checks, and the failures that browsers report. */
@NullMarked
package dev.broadsheet.api.monitor;

import org.jspecify.annotations.NullMarked;
