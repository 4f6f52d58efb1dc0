/** Webhooks, their events and their deliveries. */
@NullMarked
package dev.broadsheet.shared.webhook;

import org.jspecify.annotations.NullMarked;
