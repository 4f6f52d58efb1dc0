package dev.broadsheet.api.content;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.api.render.BodyInspection;
import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.redirect.RedirectStore;
import dev.broadsheet.db.site.SiteStore;
import dev.broadsheet.shared.domain.content.EntryType;
import dev.broadsheet.shared.domain.content.Finding;
import dev.broadsheet.shared.domain.content.PreviewOperations;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.Links;
import dev.broadsheet.shared.domain.text.SitePath;
import dev.broadsheet.shared.infra.http.PublicUrl;
import dev.broadsheet.shared.infra.work.Steps;
import io.vertx.core.Future;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a writer what readers will miss, before the text is published. */
record BodyChecks(Database database, BodyRenderer renderer, PublicUrl site) {
  private static final int MAX_FINDINGS = 100;
  private static final int MAX_CHECKED_LINKS = 500;

  /** As that of an entry, a tag or an author. A name with a dot is a file's. */
  private static final Pattern CONTENT_PATH = Pattern.compile("(?:/[^/.]+){1,2}");

  void offer(UseCases useCases) {
    useCases.add(
        PreviewOperations.CHECK,
        (actor, text) -> renderer.inspect(text.format(), text.body()).compose(this::complete));
  }

  private Future<PreviewOperations.Checked> complete(BodyInspection body) {
    Future<List<Finding>> embeds = blockedEmbeds(body.frameHosts);
    return embeds
        .compose(known -> brokenLinks(body.links))
        .map(
            links ->
                Stream.of(body.findings, embeds.result(), links)
                    .flatMap(List::stream)
                    .distinct()
                    .sorted(Comparator.comparing(Finding::kind))
                    .limit(MAX_FINDINGS)
                    .toList())
        .map(findings -> new PreviewOperations.Checked(findings, body.opening));
  }

  private Future<List<Finding>> blockedEmbeds(List<String> hosts) {
    return SiteStore.get(database.read())
        .map(
            settings ->
                hosts.stream()
                    .filter(host -> !settings.embedHosts().contains(host))
                    .map(host -> Finding.of(Finding.Kind.BLOCKED_EMBED, host))
                    .toList());
  }

  private Future<List<Finding>> brokenLinks(List<String> links) {
    List<String> own =
        links.stream().filter(this::leadsToContent).limit(MAX_CHECKED_LINKS).toList();
    return Steps.inTurn(own, link -> exists(SitePath.of(link)))
        .map(
            found ->
                IntStream.range(0, own.size())
                    .filter(i -> !found.get(i))
                    .mapToObj(i -> Finding.of(Finding.Kind.BROKEN_LINK, Escapes.decode(own.get(i))))
                    .toList());
  }

  private boolean leadsToContent(String link) {
    if (!Links.isLocal(link) && !link.startsWith(site.origin() + "/")) {
      return false;
    }
    String path = SitePath.of(link).withoutQuery().value();
    if (!CONTENT_PATH.matcher(path).matches()) {
      return false;
    }
    String first = path.split("/", -1)[1];
    return first.matches("tag|author")
        || !(EntryType.RESERVED.contains(first) || first.equals("-"));
  }

  /** A draft does not count, so the answer says nothing of other people's drafts. */
  private Future<Boolean> exists(SitePath path) {
    Sql sql = database.slow();
    return RedirectStore.hasContent(sql, path.withoutQuery())
        .compose(
            found ->
                found
                    ? succeededFuture(true)
                    : RedirectStore.find(sql, path).map(Optional::isPresent));
  }
}
