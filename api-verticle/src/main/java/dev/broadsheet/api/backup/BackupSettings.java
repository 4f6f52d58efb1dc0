package dev.broadsheet.api.backup;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Backups that a server makes by itself.
 *
 * @param folder null for none
 * @param site the owner's folder, which goes into them
 */
public record BackupSettings(@Nullable Path folder, Duration interval, int keep, Path site) {}
