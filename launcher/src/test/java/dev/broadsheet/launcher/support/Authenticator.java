package dev.broadsheet.launcher.support;

import io.vertx.core.buffer.Buffer;
import java.time.Duration;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;

/** A phone's app, written apart from the server's own code. */
public record Authenticator(String secret, MovableClock clock) {
  /** Moves time on first, since no code works twice. */
  public String nextCode() {
    clock.advance(Duration.ofSeconds(30));
    return Unchecked.get(
        () -> {
          Mac mac = Mac.getInstance("HmacSHA1");
          mac.init(new SecretKeySpec(Base32.decode(secret), "HmacSHA1"));
          Buffer hash =
              Buffer.buffer(
                  mac.doFinal(
                      Buffer.buffer()
                          .appendLong(clock.instant().getEpochSecond() / 30)
                          .getBytes()));
          return Long.toString(
                  hash.getUnsignedInt(hash.getByte(19) & 15) % (1L << 31) % 1_000_000 + 1_000_000)
              .substring(1);
        });
  }
}
