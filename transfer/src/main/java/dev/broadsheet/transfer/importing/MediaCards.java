package dev.broadsheet.transfer.importing;

import static java.util.Objects.requireNonNull;

import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.embed.Player;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.ParsedLink;
import dev.broadsheet.transfer.source.CardMarkup;
import dev.broadsheet.transfer.source.Markup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** Brings pictures, players and frames into the form of their cards. */
final class MediaCards {
  private static final Map<String, String> SIZES =
      Map.of(
          "kg-width-wide", Cards.WIDE,
          "alignwide", Cards.WIDE,
          "kg-width-full", Cards.FULL,
          "alignfull", Cards.FULL,
          "aligncenter", "aligncenter",
          "alignleft", "alignleft",
          "alignright", "alignright");

  /** This site makes its own variants, and decides itself how they load. */
  private static final Pattern LOADING_HINT =
      Pattern.compile("loading|decoding|fetchpriority|srcset|sizes|data-.*");

  private static final Pattern CHOSEN_WIDTH = Pattern.compile("(?:^|;)\\s*width:\\s*(\\d{1,4})px");

  /** What YouTube answers with when no size is asked for. Nobody chose it. */
  private static final int OEMBED_WIDTH = 200;

  /** WordPress's crops and borders, which only its own style sheets show. */
  private static final Pattern ORNAMENT =
      Pattern.compile("has-[\\w-]*border[\\w-]*|is-style-[\\w-]+");

  private MediaCards() {}

  static void convert(Element body) {
    body.select("figure > img[src], figure > a > img[src]").forEach(MediaCards::picture);
    for (Element frame : body.select("iframe[src~=^https?://]")) {
      holderOf(frame).ifPresent(holder -> holder.before(embed(frame, holder)).remove());
    }
    for (Element player : body.select("video[src], audio[src]")) {
      holderOf(player).ifPresent(holder -> holder.before(player(player, holder)).remove());
    }
  }

  private static void picture(Element image) {
    Element figure = requireNonNull(image.closest("figure"));
    image.attributes().asList().stream()
        .map(Attribute::getKey)
        .filter(LOADING_HINT.asMatchPredicate())
        .forEach(image::removeAttr);
    Matcher width = CHOSEN_WIDTH.matcher(image.attr("style"));
    if (figure.hasClass("is-resized")) {
      figure.removeClass("is-resized");
      image.removeAttr("style");
      for (Element part : List.of(figure, image)) {
        part.classNames().stream().filter(ORNAMENT.asMatchPredicate()).forEach(part::removeClass);
      }
      if (width.find()) {
        image.attr("width", width.group(1)).removeAttr("height");
      }
    }
    for (String name : figure.classNames()) {
      figure.removeClass(name).addClass(SIZES.getOrDefault(name, name));
    }
  }

  /** The block that holds nothing but the player and a caption, if it stands by itself. */
  private static Optional<Element> holderOf(Element player) {
    Element parent = requireNonNull(player.parent());
    if (parent.nameIs("body")) {
      return Optional.of(player);
    }
    boolean alone =
        parent.is("p, figure")
            && parent.ownText().isBlank()
            && parent.children().not("figcaption").size() == 1;
    return alone && !parent.hasClass(Cards.EMBED) ? Optional.of(parent) : Optional.empty();
  }

  private static String embed(Element frame, Element holder) {
    String url = frame.attr("src");
    Optional<Player> known = Player.ofKnownSite(url);
    int height = pixels(frame, "height");
    Player player =
        height > 0 && (known.isEmpty() || pixels(frame, "width") != OEMBED_WIDTH)
            ? new Player(url, pixels(frame, "width"), height)
            : new Player(
                url,
                known.map(Player::width).orElse(0),
                known.map(Player::height).orElse(Player.DEFAULT_HEIGHT));
    return CardMarkup.embed(player, frame.attr("title"), holder.select("> figcaption").html());
  }

  private static int pixels(Element frame, String name) {
    return frame.attr(name).matches("\\d{1,4}") ? Integer.parseInt(frame.attr(name)) : 0;
  }

  private static String player(Element player, Element holder) {
    String source = player.attr("src");
    if (!player.hasText()) {
      player
          .appendElement("a")
          .attr("href", source)
          .text(Escapes.decode(ParsedLink.of(source).path().replaceFirst(".*/", "")));
    }
    // The sanitiser would remove it, and a video without controls could then never be played.
    player.removeAttr("autoplay").attr("controls", true);
    return Markup.figure("", player.outerHtml(), holder.select("> figcaption").html());
  }
}
