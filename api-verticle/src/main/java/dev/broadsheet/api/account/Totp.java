package dev.broadsheet.api.account;

import dev.broadsheet.shared.text.Secret;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;

/**
 * Time-based codes as RFC 6238 defines them and every authenticator app makes them: SHA-1, six
 * digits, 30 seconds.
 */
final class Totp {
  private static final int STEP_SECONDS = 30;
  private static final int SECRET_BYTES = 20;
  private static final int RECOVERY_BYTES = 15;
  private static final int RECOVERY_CODES = 10;
  private static final SecureRandom RANDOM = new SecureRandom();

  private Totp() {}

  static Secret newSecret() {
    return random(SECRET_BYTES);
  }

  /** With 120 bits each, a plain digest is enough to store them by. */
  static List<Secret> newRecoveryCodes() {
    return Stream.generate(() -> random(RECOVERY_BYTES)).limit(RECOVERY_CODES).toList();
  }

  /** In groups, to copy by hand. */
  static Secret grouped(Secret code) {
    return new Secret(code.value().toLowerCase(Locale.ROOT).replaceAll("(.{6})(?=.)", "$1-"));
  }

  /** Without the case, spaces and hyphens that it was typed with. */
  static Secret plain(Secret code) {
    return new Secret(code.value().replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT));
  }

  /** The time step that the code is right for. One step either way allows for a phone's clock. */
  static Optional<Long> stepOf(Secret secret, Secret code, Instant now) {
    long current = now.getEpochSecond() / STEP_SECONDS;
    return Stream.of(current + 1, current, current - 1)
        .filter(step -> plain(code).matches(code(secret, step)))
        .findFirst();
  }

  static String code(Secret secret, long step) {
    try {
      Mac mac = Mac.getInstance("HmacSHA1");
      mac.init(new SecretKeySpec(Base32.decode(secret.value()), "RAW"));
      byte[] hash = mac.doFinal(ByteBuffer.allocate(Long.BYTES).putLong(step).array());
      return String.format(
          Locale.ROOT,
          "%06d",
          (ByteBuffer.wrap(hash).getInt(hash[hash.length - 1] & 0xF) & Integer.MAX_VALUE)
              % 1_000_000);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has HMAC-SHA1", e);
    }
  }

  private static Secret random(int length) {
    byte[] bytes = new byte[length];
    RANDOM.nextBytes(bytes);
    return new Secret(Base32.toBase32String(bytes));
  }
}
