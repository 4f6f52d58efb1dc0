/** Formulas: finding them in Markdown, and typesetting their TeX as MathML. */
@NullMarked
package dev.broadsheet.api.math;

import org.jspecify.annotations.NullMarked;
