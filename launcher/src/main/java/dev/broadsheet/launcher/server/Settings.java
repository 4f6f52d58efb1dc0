package dev.broadsheet.launcher.server;

import dev.broadsheet.api.account.PasswordHasher;
import dev.broadsheet.api.backup.BackupSettings;
import dev.broadsheet.api.contract.Contract;
import dev.broadsheet.api.mail.MailSettings;
import dev.broadsheet.api.media.MediaSettings;
import dev.broadsheet.shared.domain.collection.ContentTypes;
import dev.broadsheet.shared.infra.cache.CacheSettings;
import dev.broadsheet.shared.infra.net.OutsideLimits;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.time.Clock;
import java.util.function.BiFunction;

/**
 * Everything that a node is started with, but for its PostgreSQL and Redis.
 *
 * @param site the owner's folder, which need not exist
 * @param contracts loads the contract, which takes a second. Nodes in one JVM can share the result
 */
public record Settings(
    Listeners listeners,
    Path site,
    MediaSettings media,
    CacheSettings cache,
    MailSettings mail,
    BackupSettings backups,
    OutsideLimits outside,
    Topology topology,
    Clock clock,
    PasswordHasher.Costs passwordCosts,
    BiFunction<Vertx, ContentTypes, Future<Contract>> contracts) {}
