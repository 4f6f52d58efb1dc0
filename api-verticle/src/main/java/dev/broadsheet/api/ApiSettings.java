package dev.broadsheet.api;

import dev.broadsheet.api.media.MediaSettings;
import dev.broadsheet.api.platform.RedisUrl;
import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.shared.http.Listener;
import java.time.Clock;

/** Everything that the API is started with. */
public record ApiSettings(
    Listener listener, DatabaseUrl database, RedisUrl redis, MediaSettings media, Clock clock) {}
