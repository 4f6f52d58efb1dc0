package dev.broadsheet.api.mail;

import org.jspecify.annotations.Nullable;

/** Without a server, no mail is sent. Without a sender, it is made from the site's host. */
public record MailSettings(@Nullable SmtpUrl server, @Nullable String from) {
  public static final MailSettings NONE = new MailSettings(null, null);
}
