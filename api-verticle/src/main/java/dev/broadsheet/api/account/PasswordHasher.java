package dev.broadsheet.api.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nulabinc.zxcvbn.Zxcvbn;
import dev.broadsheet.shared.domain.account.AccountRules;
import dev.broadsheet.shared.domain.problem.Issues;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.text.Secret;
import dev.broadsheet.shared.domain.text.SingleLine;
import dev.broadsheet.shared.infra.work.Workers;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/**
 * Argon2id, stored in the PHC string format. A hash names its own costs, so they can rise later.
 */
public final class PasswordHasher {

  private static final int MAX_ESTIMATED_LENGTH = 64;
  private static final double MIN_GUESSES = 1e6;
  private static final int SALT_BYTES = 16;
  private static final int HASH_BYTES = 32;

  /** With the memory cost, this bounds what a flood of logins can take. */
  private static final int THREADS =
      Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 2));

  private static final int QUEUE_LENGTH = 64;
  private static final Pattern STORED =
      Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=(\\d+)\\$([^$]+)\\$([^$]+)");

  private final Workers workers;
  private final Costs newCosts;

  /** What a hash takes. */
  public record Costs(int memoryKib, int passes, int lanes) {
    /** OWASP's minimum parameters for Argon2id. */
    public static final Costs RECOMMENDED = new Costs(19 * 1024, 2, 1);
  }

  /** The costs are those of new hashes. */
  public PasswordHasher(Vertx vertx, Costs newCosts) {
    this.workers = new Workers(vertx, "passwords", THREADS, QUEUE_LENGTH);
    this.newCosts = newCosts;
  }

  /** Matches no password, and takes as long to check as a real one. */
  Secret noPassword() {
    return format(new byte[SALT_BYTES], new byte[HASH_BYTES]);
  }

  /** For a new password, which is refused if it is obvious, or made of the user's own details. */
  public Future<Secret> hash(Secret password, String email, String name) {
    AccountRules.check(null, null, password);
    return workers.run(
        () -> {
          // The estimate takes time with the square of the length, and a longer password is no
          // weaker.
          double guesses =
              new Zxcvbn()
                  .measure(
                      SingleLine.cut(password.value(), MAX_ESTIMATED_LENGTH),
                      List.of(email, email.split("@", 2)[0], name, "broadsheet"))
                  .getGuesses();
          new Issues()
              .check(guesses >= MIN_GUESSES, "password", Message.of("account.weakPassword"))
              .refuseIfAny();
          byte[] salt = Secret.randomBytes(SALT_BYTES);
          return format(salt, derive(password, salt, newCosts, HASH_BYTES));
        });
  }

  Future<Boolean> matches(Secret password, Secret stored) {
    return workers.run(
        () -> {
          Matcher parts = STORED.matcher(stored.value());
          if (!parts.matches()) {
            throw new IllegalStateException(
                "A stored password hash is not Argon2id in the PHC format");
          }
          Costs costs =
              new Costs(
                  Integer.parseInt(parts.group(1)),
                  Integer.parseInt(parts.group(2)),
                  Integer.parseInt(parts.group(3)));
          byte[] expected = Base64.getDecoder().decode(parts.group(5));
          return MessageDigest.isEqual(
              expected,
              derive(password, Base64.getDecoder().decode(parts.group(4)), costs, expected.length));
        });
  }

  private static byte[] derive(Secret password, byte[] salt, Costs costs, int length) {
    Argon2BytesGenerator generator = new Argon2BytesGenerator();
    generator.init(
        new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
            .withVersion(Argon2Parameters.ARGON2_VERSION_13)
            .withMemoryAsKB(costs.memoryKib())
            .withIterations(costs.passes())
            .withParallelism(costs.lanes())
            .withSalt(salt)
            .build());
    byte[] hash = new byte[length];
    // Keyboards encode accented letters in different ways, so the password is normalised.
    generator.generateBytes(
        Normalizer.normalize(password.value(), Normalizer.Form.NFKC).getBytes(UTF_8), hash);
    return hash;
  }

  private Secret format(byte[] salt, byte[] hash) {
    Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
    return new Secret(
        "$argon2id$v=19$m="
            + newCosts.memoryKib()
            + ",t="
            + newCosts.passes()
            + ",p="
            + newCosts.lanes()
            + "$"
            + base64.encodeToString(salt)
            + "$"
            + base64.encodeToString(hash));
  }
}
