/** The catalogue of errors, and the one place where a failure becomes a problem. */
@NullMarked
package dev.broadsheet.shared.problem;

import org.jspecify.annotations.NullMarked;
