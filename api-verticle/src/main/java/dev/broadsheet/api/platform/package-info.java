/** What the use cases stand on beside the database: Redis and bounded worker pools. */
@NullMarked
package dev.broadsheet.api.platform;

import org.jspecify.annotations.NullMarked;
