/** Users, what they may do, and signing in. */
@NullMarked
package dev.broadsheet.shared.account;

import org.jspecify.annotations.NullMarked;
