package dev.broadsheet.shared.account;

import dev.broadsheet.shared.bus.Permission;
import dev.broadsheet.shared.json.Keyword;
import java.util.EnumSet;
import java.util.Set;

/** The table of who may do what. */
public enum Role implements Keyword {
  ADMIN,
  EDITOR,
  AUTHOR,
  CONTRIBUTOR;

  public Set<Permission> permissions() {
    return switch (this) {
      case ADMIN -> EnumSet.allOf(Permission.class);
      case EDITOR, AUTHOR, CONTRIBUTOR -> EnumSet.of(Permission.OWN_ACCOUNT);
    };
  }
}
