package dev.broadsheet.shared.account;

import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Issue;
import dev.broadsheet.shared.problem.Problem;
import dev.broadsheet.shared.text.Line;
import dev.broadsheet.shared.text.Secret;
import java.util.ArrayList;
import java.util.List;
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
    List<Issue> issues = new ArrayList<>();
    if (email.length() > MAX_EMAIL_LENGTH || !EMAIL.matcher(email).matches()) {
      issues.add(new Issue("email", "must be an email address"));
    }
    if (name.isEmpty()) {
      issues.add(new Issue("name", "must not be blank"));
    }
    long length = password.value().codePoints().count();
    if (length < MIN_PASSWORD_LENGTH || length > MAX_PASSWORD_LENGTH) {
      issues.add(
          new Issue(
              "password",
              "must have %d to %d characters".formatted(MIN_PASSWORD_LENGTH, MAX_PASSWORD_LENGTH)));
    }
    if (!issues.isEmpty()) {
      throw Problem.of(ErrorCode.VALIDATION_FAILED, issues).refusal();
    }
  }
}
