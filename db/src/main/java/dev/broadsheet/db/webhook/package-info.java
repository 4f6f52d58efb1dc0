/** Webhooks, and the queue of their messages. */
@NullMarked
package dev.broadsheet.db.webhook;

import org.jspecify.annotations.NullMarked;
