/** Managing webhooks, and sending them their messages. */
@NullMarked
package dev.broadsheet.api.webhook;

import org.jspecify.annotations.NullMarked;
