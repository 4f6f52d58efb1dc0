/** The media library: taking files in, and deleting them. */
@NullMarked
package dev.broadsheet.api.media;

import org.jspecify.annotations.NullMarked;
