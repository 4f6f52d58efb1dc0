package dev.broadsheet.shared.account;

import java.util.UUID;

/**
 * A user, as they and the admin see them. Readers see a {@code Byline}, which has no email address.
 */
public record Account(UUID id, String email, String name, Role role) {}
