/** The admin's pages. They only read: forms write through the API, from the browser. */
@NullMarked
package dev.broadsheet.admin;

import org.jspecify.annotations.NullMarked;
