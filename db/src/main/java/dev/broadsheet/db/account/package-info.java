/** Users and the links that make them. */
@NullMarked
package dev.broadsheet.db.account;

import org.jspecify.annotations.NullMarked;
