package dev.broadsheet.api.render;

import dev.broadsheet.shared.domain.content.Cards;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.jsoup.nodes.Element;

/**
 * Fills a body's contents card with links to its headings, and gives those the ids that they lack.
 */
final class TableOfContents {
  private TableOfContents() {}

  /** Only the first card is filled, since each further one would repeat every heading. */
  static void fill(Element article) {
    Element card = article.selectFirst("div." + Cards.CONTENTS);
    if (card == null) {
      return;
    }
    card.empty();
    Set<String> taken = new HashSet<>(article.select("[id]").eachAttr("id"));
    IdGenerator ids = IdGenerator.builder().defaultId("section").build();
    Element list = new Element("ol");
    Element section = null;
    Element sublist = null;
    for (Element heading : article.select("h2, h3")) {
      String text = ArticleText.plain(heading);
      if (text.isEmpty()) {
        continue;
      }
      Element item = new Element("li");
      item.appendElement("a").attr("href", "#" + idOf(heading, text, ids, taken)).text(text);
      if (heading.nameIs("h2") || section == null) {
        list.appendChild(item);
        section = heading.nameIs("h2") ? item : null;
        sublist = null;
      } else {
        sublist = sublist == null ? section.appendElement("ol") : sublist;
        sublist.appendChild(item);
      }
    }
    if (list.childNodeSize() > 0) {
      card.appendChild(list);
    }
  }

  private static String idOf(Element heading, String text, IdGenerator ids, Set<String> taken) {
    while (heading.id().isEmpty()) {
      String id = ids.generateId(text.toLowerCase(Locale.ROOT));
      heading.id(taken.add(id) ? id : "");
    }
    return heading.id();
  }
}
