package dev.broadsheet.api.render;

import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.media.MediaKey;
import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.media.Size;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Gives the images of a sanitised body what browsers need to load them well. */
final class BodyImages {
  private static final Pattern FILE =
      Pattern.compile(MediaKey.PREFIX + "([0-9a-f]{" + MediaKey.DIGEST_LENGTH + "})/");

  /** The width of the text in the default theme. */
  private static final int COLUMN = 720;

  /** The cards in which an image has another width. */
  private static final Map<String, Integer> CARD_WIDTHS =
      Map.of(Cards.WIDE, 1040, Cards.FULL, Media.WIDEST, Cards.BOOKMARK, 240);

  private static final Pattern OWN_SIZES =
      Pattern.compile("\\(max-width: (\\d+)px\\) 100vw, \\1px");

  private BodyImages() {}

  /** Names the files of the library that the text mentions. */
  static List<String> digestsIn(String text) {
    return FILE.matcher(text).results().map(file -> file.group(1)).distinct().toList();
  }

  static void dress(Element article, List<Media> files, boolean underCover) {
    Map<String, Media> byDigest =
        files.stream().collect(Collectors.toMap(file -> file.keys().get(0).digest(), file -> file));
    boolean first = !underCover;
    for (Element image : article.select("img[src]")) {
      if (!first && !image.hasAttr("loading")) {
        image.attr("loading", "lazy");
      }
      first = false;
      Optional<Media> file =
          digestsIn(image.attr("src")).stream()
              .map(byDigest::get)
              .filter(Objects::nonNull)
              .findFirst();
      if (image.attr("alt").isEmpty()) {
        image.attr("alt", file.map(Media::alt).orElse(""));
      }
      file.ifPresent(
          media -> {
            caption(image, image.hasAttr("title") ? image.attr("title") : media.caption());
            makeResponsive(image, media);
          });
    }
  }

  /**
   * Takes out the sources that {@link #dress} has added. Texts stay, because those of the library
   * cannot be told from the writer's.
   */
  static void removeVariants(Element article) {
    for (Element image : article.select("img[srcset]")) {
      if (hasOwnSources(image)) {
        image.removeAttr("srcset").removeAttr("sizes");
        unwrap(image);
      }
    }
  }

  private static boolean hasOwnSources(Element element) {
    return OWN_SIZES.matcher(element.attr("sizes")).matches()
        && FILE.matcher(element.attr("srcset")).lookingAt();
  }

  private static void unwrap(Element image) {
    Element picture = image.parent();
    if (picture != null
        && picture.nameIs("picture")
        && picture.childNodeSize() == 2
        && hasOwnSources(picture.child(0))) {
      // The wrapper itself becomes the image, since replacing takes time for each of its siblings.
      picture.empty().clearAttributes().tagName("img").attributes().addAll(image.attributes());
    }
  }

  /** Markdown has no figures, so an image that is a paragraph of its own becomes one. */
  private static void caption(Element image, String caption) {
    Element parent = image.parent();
    if (!caption.isEmpty()
        && parent != null
        && parent.nameIs("p")
        && isOnlyElement(image)
        && !parent.hasText()) {
      image.removeAttr("title");
      parent.tagName("figure").appendElement("figcaption").text(caption);
    }
  }

  /** Looks no further than the next element on each side, however many the paragraph has. */
  private static boolean isOnlyElement(Element image) {
    return image.previousElementSibling() == null && image.nextElementSibling() == null;
  }

  /** A width that the writer gave is kept, and so are sources of their own. */
  private static void makeResponsive(Element image, Media media) {
    if (media.width() == null || media.height() == null) {
      return;
    }
    Size whole = new Size(media.width(), media.height());
    Size shown =
        image.attr("width").matches("[1-9]\\d{0,4}")
            ? whole.scaledTo(Integer.parseInt(image.attr("width")))
            : whole;
    image
        .attr("width", Integer.toString(shown.width()))
        .attr("height", Integer.toString(shown.height()));
    if (media.variants().isEmpty() || image.hasAttr("srcset") || image.closest("picture") != null) {
      return;
    }
    String sizes =
        "(max-width: %1$spx) 100vw, %1$spx".formatted(Math.min(shown.width(), room(image)));
    image.attr("srcset", media.srcset()).attr("sizes", sizes);
    if (!media.webpSrcset().isEmpty()) {
      // The image itself becomes the wrapper, since wrapping takes time for each of its siblings.
      Element inner = image.shallowClone();
      image
          .clearAttributes()
          .tagName("picture")
          .appendElement("source")
          .attr("type", MediaType.WEBP.contentType())
          .attr("srcset", media.webpSrcset())
          .attr("sizes", sizes);
      image.appendChild(inner);
    }
  }

  private static int room(Element image) {
    Element figure = image.closest("figure");
    return figure == null
        ? COLUMN
        : figure.classNames().stream()
            .filter(CARD_WIDTHS::containsKey)
            .map(CARD_WIDTHS::get)
            .findFirst()
            .orElse(COLUMN);
  }
}
