package dev.broadsheet.api.importing;

import dev.broadsheet.shared.net.Networks;

/**
 * What the operator allows an import.
 *
 * @param privateNetworks those that it may download from
 */
public record ImportLimits(Networks privateNetworks, long maxUnpackedBytes) {}
