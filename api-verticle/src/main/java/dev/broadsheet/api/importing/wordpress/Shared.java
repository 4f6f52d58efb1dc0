package dev.broadsheet.api.importing.wordpress;

import dev.broadsheet.api.importing.source.Catalogue;
import dev.broadsheet.api.importing.source.Markup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What posts refer to by id: attachments, and blocks that are used in several places. */
final class Shared {
  private final Catalogue catalogue;
  private final Map<String, Catalogue.Attachment> byId = new HashMap<>();
  private final Map<String, List<Placed>> byParent = new HashMap<>();
  private final Map<String, String> blocks = new HashMap<>();

  private record Placed(long order, Catalogue.Attachment file) {}

  Shared(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void take(String kind, Fields fields, String place) {
    String id = fields.get("wp:post_id");
    if (kind.equals("wp_block")) {
      // WordPress itself shows nothing of one that is not public.
      if (fields.get("wp:status").equals("publish") && fields.get("wp:post_password").isEmpty()) {
        blocks.put(id, fields.get("content:encoded"));
      }
      return;
    }
    String link = fields.get("wp:attachment_url", "guid");
    Catalogue.Attachment file =
        new Catalogue.Attachment(
            place,
            link,
            "",
            Markup.text(fields.meta().getOrDefault("_wp_attachment_image_alt", List.of("")).get(0)),
            Markup.text(fields.get("excerpt:encoded")),
            List.of(fields.get("link"), "/?attachment_id=" + id));
    catalogue.attachments.putIfAbsent(link, file);
    byId.put(id, file);
    String order = fields.get("wp:menu_order");
    byParent
        .computeIfAbsent(fields.get("wp:post_parent"), parent -> new ArrayList<>())
        .add(new Placed(order.matches("\\d{1,9}") ? Long.parseLong(order) : 0, file));
  }

  Optional<Catalogue.Attachment> attachment(String id) {
    return Optional.ofNullable(byId.get(id.strip()));
  }

  List<Catalogue.Attachment> attachedTo(String post) {
    return byParent.getOrDefault(post, List.of()).stream()
        .sorted(Comparator.comparingLong(Placed::order))
        .map(Placed::file)
        .toList();
  }

  Optional<String> block(String id) {
    return Optional.ofNullable(blocks.get(id));
  }
}
