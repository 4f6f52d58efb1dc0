package dev.broadsheet.shared.redis;

import static io.vertx.core.Future.failedFuture;

import dev.broadsheet.shared.problem.CommandFailure;
import dev.broadsheet.shared.problem.Outage;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.Request;
import io.vertx.redis.client.Response;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** This site's part of Redis. Every command has a time limit, and every failure is an outage. */
public final class RedisStore {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(3);

  private final Redis client;
  private final String prefix;

  private final Duration timeLimit;

  /** Connects when it is first used. */
  public RedisStore(Vertx vertx, RedisUrl url, UUID site, Duration timeLimit) {
    this.client = Redis.createClient(vertx, url.options(TIME_LIMIT));
    this.timeLimit = timeLimit;
    this.prefix = "broadsheet:" + site + ":";
  }

  /**
   * Fails unless Redis answers the newest command that sessions use, so that a wrong address or an
   * old server shows at start and not at the first login.
   */
  public static Future<RedisStore> connect(Vertx vertx, RedisUrl url, UUID site) {
    RedisStore store = new RedisStore(vertx, url, site, TIME_LIMIT);
    return store
        .client
        .send(Request.cmd(Command.GETEX, store.key("never")))
        .timeout(TIME_LIMIT.multipliedBy(3))
        .map(store)
        .recover(
            cause ->
                failedFuture(
                    String.valueOf(cause.getMessage())
                            .matches("(?is).*unknown command.{0,3}getex.*")
                        ? new CommandFailure(
                            "Redis at "
                                + url
                                + " has no GETEX; Broadsheet needs version 6.2 or later.")
                        : new CommandFailure("Cannot connect to Redis at " + url, cause)));
  }

  public String key(String name) {
    return prefix + name;
  }

  /** The reply is empty where Redis answers nil. */
  public Future<Optional<Response>> send(Command command, Object... arguments) {
    return client
        .send(Request.cmd(command, arguments))
        .timeout(timeLimit)
        .map(Optional::ofNullable)
        .recover(cause -> failedFuture(new Outage("Redis", cause)));
  }

  /** Runs a Lua script, which must use no other keys than these. */
  public Future<Optional<Response>> eval(String script, List<String> keys, Object... arguments) {
    return send(
        Command.EVAL,
        Stream.of(Stream.of(script, keys.size()), keys.stream(), Stream.of(arguments))
            .flatMap(part -> part)
            .toArray());
  }

  /**
   * Passes on the channel's messages. The future ends when the connection does, since the client
   * never makes it again.
   */
  public Future<Void> listen(String channel, Consumer<byte[]> listener) {
    return client
        .connect()
        .compose(
            connection -> {
              Promise<Void> ended = Promise.promise();
              connection
                  .handler(
                      message -> {
                        if (message.size() == 3 && message.get(0).toString().equals("message")) {
                          listener.accept(message.get(2).toBytes());
                        }
                      })
                  .exceptionHandler(ended::tryFail)
                  .endHandler(end -> ended.tryComplete())
                  .send(Request.cmd(Command.SUBSCRIBE, key(channel)))
                  .onFailure(ended::tryFail);
              return ended.future().eventually(connection::close);
            });
  }

  public void close() {
    client.close();
  }
}
