/** Reaching the services that an operator names. */
@NullMarked
package dev.broadsheet.shared.net;

import org.jspecify.annotations.NullMarked;
