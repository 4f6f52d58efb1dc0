package dev.broadsheet.api.account;

import static io.vertx.core.Future.succeededFuture;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Problem;
import dev.broadsheet.shared.redis.RedisStore;
import dev.broadsheet.shared.text.Sha256;
import io.vertx.core.Future;
import io.vertx.redis.client.Command;
import java.time.Duration;

/**
 * Limits failed logins, on all nodes together. An attempt counts before its password is checked, so
 * a burst cannot slip past the limit. Both counts are by address, so a stranger cannot lock the
 * owner out.
 */
public final class LoginThrottle {
  private static final Duration WINDOW = Duration.ofMinutes(15);
  private static final int PER_ACCOUNT = 10;
  private static final int PER_ADDRESS = 100;

  /** Returns the seconds to wait, or else counts the attempt and returns 0. */
  private static final String ATTEMPT =
      """
      for i, key in ipairs(KEYS) do
        if tonumber(redis.call('GET', key) or 0) >= tonumber(ARGV[i]) then
          return math.max(redis.call('TTL', key), 1)
        end
      end
      for _, key in ipairs(KEYS) do
        if redis.call('INCR', key) == 1 then redis.call('EXPIRE', key, ARGV[3]) end
      end
      return 0
      """;

  private static final String TAKE_BACK =
      """
      for _, key in ipairs(KEYS) do
        if redis.call('DECR', key) <= 0 then redis.call('DEL', key) end
      end
      """;

  private final RedisStore redis;

  public LoginThrottle(RedisStore redis) {
    this.redis = redis;
  }

  Future<Void> attempt(String address, String email) {
    return redis
        .send(
            Command.EVAL,
            ATTEMPT,
            2,
            accountKey(address, email),
            addressKey(address),
            PER_ACCOUNT,
            PER_ADDRESS,
            WINDOW.toSeconds())
        .map(reply -> reply.orElseThrow().toLong())
        .compose(wait -> wait == 0 ? succeededFuture() : tooMany(wait).fail());
  }

  /** Stops counting an attempt that did not turn out to be a wrong guess. */
  Future<Void> takeBack(String address, String email) {
    return redis
        .send(Command.EVAL, TAKE_BACK, 2, accountKey(address, email), addressKey(address))
        .mapEmpty();
  }

  private static Problem tooMany(long seconds) {
    return Problem.of(
            ErrorCode.RATE_LIMITED,
            "Too many failed sign-ins. Try again in " + (seconds + 59) / 60 + " min.")
        .retryAfter(seconds);
  }

  private String addressKey(String address) {
    return redis.key("logins:" + address);
  }

  /** People type passwords into the email field, so it is kept only as a digest. */
  private String accountKey(String address, String email) {
    return addressKey(address) + ":" + Sha256.hex(email.getBytes(UTF_8));
  }
}
