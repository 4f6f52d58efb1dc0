/** Reading WordPress's XML export. */
@NullMarked
package dev.broadsheet.api.importing.wordpress;

import org.jspecify.annotations.NullMarked;
