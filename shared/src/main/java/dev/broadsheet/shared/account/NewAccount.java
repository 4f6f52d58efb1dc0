package dev.broadsheet.shared.account;

import dev.broadsheet.shared.text.Line;
import dev.broadsheet.shared.text.Secret;

/** What it takes to make the first user. One that exists is valid. */
public record NewAccount(String email, String name, Secret password) {
  public static final String USUAL_NAME = "Admin";

  public NewAccount {
    email = Line.key(email);
    name = Line.of(name);
    AccountRules.check(email, name, password);
  }
}
