/** The templates, assets and words of the public site: the default ones, and the owner's. */
@NullMarked
package dev.broadsheet.ssr.theme;

import org.jspecify.annotations.NullMarked;
