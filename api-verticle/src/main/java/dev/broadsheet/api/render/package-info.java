/** From the body that a writer typed to the HTML that readers get. */
@NullMarked
package dev.broadsheet.api.render;

import org.jspecify.annotations.NullMarked;
