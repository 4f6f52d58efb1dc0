package dev.broadsheet.shared.domain.embed;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an iframe shows. Its width and height give its shape.
 *
 * @param width 0 for one that fills the column at a fixed height
 */
public record Player(String url, int width, int height) {
  /** For one that names no height. */
  public static final int DEFAULT_HEIGHT = 360;

  private static final Pattern YOUTUBE =
      Pattern.compile(
          "(?:https?:)?//(?:(?:www\\.|m\\.)?youtube(?:-nocookie)?\\.com/(?:watch\\?(?:.*&)?v=|embed/|shorts/|live/|v/)|youtu\\.be/)(?!videoseries)([\\w-]{6,20}).*");

  /** Group 2 is the key of an unlisted video. */
  private static final Pattern VIMEO =
      Pattern.compile(
          "(?:https?:)?//(?:www\\.|player\\.)?vimeo\\.com/(?:video/|channels/\\w+/|moogaloop\\.swf\\?(?:.*&)?clip_id=)?(\\d+)(?:(?:/|\\?h=)(\\p{XDigit}{8,}))?.*");

  private static final Pattern START =
      Pattern.compile(
          "[?&#](?:t|start)=(?:(\\d{1,2})h)?(?:(\\d{1,4})m)?(?:(\\d{1,6})s?)?(?![\\w.])");

  private static final int WIDE = 640;
  private static final int NARROW = 360;

  /** The player of a video on YouTube or Vimeo, which follows from its address. */
  public static Optional<Player> ofKnownSite(String address) {
    Matcher youtube = YOUTUBE.matcher(address);
    Matcher vimeo = VIMEO.matcher(address);
    int start = startSeconds(address);
    if (youtube.matches()) {
      String url =
          "https://www.youtube-nocookie.com/embed/"
              + youtube.group(1)
              + (start == 0 ? "" : "?start=" + start);
      return Optional.of(
          address.contains("/shorts/")
              ? new Player(url, NARROW, WIDE)
              : new Player(url, WIDE, NARROW));
    }
    if (vimeo.matches()) {
      String url =
          "https://player.vimeo.com/video/"
              + vimeo.group(1)
              + (vimeo.group(2) == null ? "" : "?h=" + vimeo.group(2))
              + (start == 0 ? "" : "#t=" + start + "s");
      return Optional.of(new Player(url, WIDE, NARROW));
    }
    return Optional.empty();
  }

  /** The page of a video whose player this is. For any other, the player's own address. */
  public static String pageOf(String player) {
    Matcher youtube = YOUTUBE.matcher(player);
    Matcher vimeo = VIMEO.matcher(player);
    if (youtube.matches()) {
      return "https://www.youtube.com/watch?v=" + youtube.group(1);
    }
    return vimeo.matches()
        ? "https://vimeo.com/"
            + vimeo.group(1)
            + (vimeo.group(2) == null ? "" : "/" + vimeo.group(2))
        : player;
  }

  private static int startSeconds(String address) {
    Matcher time = START.matcher(address);
    int seconds = 0;
    if (time.find()) {
      for (int part = 1; part <= 3; part++) {
        seconds = seconds * 60 + Integer.parseInt(requireNonNullElse(time.group(part), "0"));
      }
    }
    return seconds;
  }
}
