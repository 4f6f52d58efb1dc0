/** What several features need of the machine. */
@NullMarked
package dev.broadsheet.api.platform;

import org.jspecify.annotations.NullMarked;
