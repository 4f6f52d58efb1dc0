/** Sending mail through the operator's SMTP server. */
@NullMarked
package dev.broadsheet.api.mail;

import org.jspecify.annotations.NullMarked;
