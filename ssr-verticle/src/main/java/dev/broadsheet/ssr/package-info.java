/** The public site. It sees content through public operations alone. */
@NullMarked
package dev.broadsheet.ssr;

import org.jspecify.annotations.NullMarked;
