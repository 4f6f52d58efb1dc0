/** Typed operations, and how they travel over the event bus. */
@NullMarked
package dev.broadsheet.shared.bus;

import org.jspecify.annotations.NullMarked;
