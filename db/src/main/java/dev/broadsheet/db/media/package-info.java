/** What is known of each uploaded file. */
@NullMarked
package dev.broadsheet.db.media;

import org.jspecify.annotations.NullMarked;
