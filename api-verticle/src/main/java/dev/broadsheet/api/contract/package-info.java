/** The OpenAPI contract, with the site's collections and examples added. */
@NullMarked
package dev.broadsheet.api.contract;

import org.jspecify.annotations.NullMarked;
