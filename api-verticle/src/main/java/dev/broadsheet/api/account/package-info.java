/** Signing in and out, sessions, passwords and the first user. */
@NullMarked
package dev.broadsheet.api.account;

import org.jspecify.annotations.NullMarked;
