/** Asks other sites what an embed or a bookmark should show. */
@NullMarked
package dev.broadsheet.api.embed;

import org.jspecify.annotations.NullMarked;
