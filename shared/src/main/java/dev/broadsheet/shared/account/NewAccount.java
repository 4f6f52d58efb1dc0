package dev.broadsheet.shared.account;

import dev.broadsheet.shared.problem.Issues;
import dev.broadsheet.shared.text.Line;
import dev.broadsheet.shared.text.Secret;
import java.util.regex.Pattern;

/** What it takes to make a user. One that exists is valid. */
public record NewAccount(String email, String name, Secret password) {
  public static final int MIN_PASSWORD_LENGTH = 12;
  public static final int MAX_PASSWORD_LENGTH = 256;
  private static final int MAX_EMAIL_LENGTH = 254;
  private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+");

  public NewAccount {
    email = Line.key(email);
    name = Line.of(name);
    long length = password.value().codePoints().count();
    new Issues()
        .check(
            email.length() <= MAX_EMAIL_LENGTH && EMAIL.matcher(email).matches(),
            "email",
            "must be an email address")
        .check(!name.isEmpty(), "name", "must not be blank")
        .check(
            length >= MIN_PASSWORD_LENGTH && length <= MAX_PASSWORD_LENGTH,
            "password",
            "must have %d to %d characters".formatted(MIN_PASSWORD_LENGTH, MAX_PASSWORD_LENGTH))
        .refuseIfAny();
  }
}
