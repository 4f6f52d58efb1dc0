/** The door on HTTP. It follows the contract, so an operation needs no code here. */
@NullMarked
package dev.broadsheet.api.http;

import org.jspecify.annotations.NullMarked;
