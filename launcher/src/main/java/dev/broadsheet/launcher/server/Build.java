package dev.broadsheet.launcher.server;

import static java.util.Objects.requireNonNullElse;

import java.util.UUID;

/** Which build of Broadsheet this is. */
public final class Build {
  public static final String VERSION =
      requireNonNullElse(Build.class.getPackage().getImplementationVersion(), "(not packaged)");

  /** The same wherever one jar runs. Outside a jar, each run counts as a build of its own. */
  static final String ID =
      VERSION
          + requireNonNullElse(
              Build.class.getPackage().getImplementationTitle(), UUID.randomUUID().toString());

  private Build() {}
}
