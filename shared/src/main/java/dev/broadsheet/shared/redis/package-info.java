/** Connections to Redis. */
@NullMarked
package dev.broadsheet.shared.redis;

import org.jspecify.annotations.NullMarked;
