/** Connections, transactions and the change log. The SQL of each subject is in a package below. */
@NullMarked
package dev.broadsheet.db;

import org.jspecify.annotations.NullMarked;
