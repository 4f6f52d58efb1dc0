/** Working copies, revisions, publications and tags. */
@NullMarked
package dev.broadsheet.db.content;

import org.jspecify.annotations.NullMarked;
