package dev.broadsheet.api.render;

import static java.util.stream.Collectors.toSet;

import dev.broadsheet.api.math.Formulas;
import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.content.Finding;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.media.MediaKey;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.SingleLine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** What can be said of a body from its text alone. Making one blocks. */
public final class BodyInspection {
  public final String opening;
  public final List<Finding> findings = new ArrayList<>();

  /** Those of its iframes. */
  public final List<String> frameHosts;

  /** The addresses of its links, but for those to its own parts. */
  public final List<String> links;

  /** The article is what the renderer made of the source. */
  BodyInspection(String source, Element article, List<Media> files) {
    this.opening = ArticleText.opening(article);
    this.frameHosts =
        article.select("iframe").eachAttr("src").stream()
            .map(address -> SingleLine.key(address.split("[/?#]", -1)[2]))
            .distinct()
            .toList();
    List<String> addresses = article.select("a[href]").eachAttr("href");
    this.links = addresses.stream().filter(link -> !link.startsWith("#")).distinct().toList();

    article
        .select("figure." + Cards.MISSING)
        .forEach(place -> add(Finding.Kind.MISSING_PICTURE, ""));
    // Sanitised anew, since the renderer has added markup to the article and emptied some cards.
    findings.addAll(
        RemovedMarkup.between(source, Sanitiser.clean(source, HtmlBudget.MAX_LENGTH).html()));
    Formulas.faults(article)
        .forEach(
            fault ->
                findings.add(new Finding(Finding.Kind.BAD_FORMULA, fault.tex(), fault.cause())));
    findBrokenAnchors(article, addresses);
    findMissingFiles(article, files);
    for (Element image : article.select("img[src]")) {
      if (image.attr("alt").isBlank() && image.closest("." + Cards.BOOKMARK) == null) {
        add(Finding.Kind.MISSING_ALT, image.attr("src"));
      }
    }
  }

  private void findBrokenAnchors(Element article, List<String> addresses) {
    Set<String> anchors = new HashSet<>(List.of("", "top"));
    anchors.addAll(article.select("[id]").eachAttr("id"));
    anchors.addAll(article.select("a[name]").eachAttr("name"));
    addresses.stream()
        .filter(link -> link.startsWith("#") && !anchors.contains(link.substring(1)))
        .filter(link -> !anchors.contains(Escapes.decode(link.substring(1))))
        .forEach(link -> add(Finding.Kind.BROKEN_LINK, link));
  }

  private void findMissingFiles(Element article, List<Media> files) {
    Set<String> known =
        files.stream().map(file -> MediaKey.ofUrl(file.url()).digest()).collect(toSet());
    Stream.concat(article.select("[src]").eachAttr("src").stream(), links.stream())
        .filter(address -> address.startsWith(MediaKey.PREFIX))
        .filter(address -> !known.containsAll(BodyImages.digestsIn(address)))
        .forEach(address -> add(Finding.Kind.BROKEN_LINK, address));
  }

  private void add(Finding.Kind kind, String subject) {
    findings.add(Finding.of(kind, subject));
  }
}
