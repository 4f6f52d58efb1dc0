/** The API verticle, and the one place where its parts are wired together. */
@NullMarked
package dev.broadsheet.api;

import org.jspecify.annotations.NullMarked;
