package dev.broadsheet.api.content;

import dev.broadsheet.api.collection.CollectionContent;
import dev.broadsheet.api.collection.FieldRenderer;
import dev.broadsheet.api.collection.FieldRules;
import dev.broadsheet.api.feature.ApiFeature;
import dev.broadsheet.api.feature.FeatureContext;
import dev.broadsheet.api.html.HtmlRefresh;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.content.PreviewStore;
import dev.broadsheet.db.content.Snippets;
import dev.broadsheet.shared.domain.collection.ContentTypes;
import java.time.Clock;
import java.time.Duration;

/** Entries of every type and their tags: writing, publishing and reading. */
public final class ContentFeature implements ApiFeature {
  @Override
  public void install(FeatureContext context) {
    Database database = context.database();
    UseCases useCases = context.useCases();
    ContentTypes types = context.types();
    Clock clock = context.clock();
    BodyRenderer renderer = new BodyRenderer(context.vertx(), database.read());
    FieldRules rules = new FieldRules(types);
    FieldRenderer fields = new FieldRenderer(types, renderer);
    WorkingCopies workingCopies = new WorkingCopies(database, rules, fields);
    Publishing publishing = new Publishing(database, renderer, rules, fields);
    Snippets snippets = new Snippets(context.vertx());

    workingCopies.offer(useCases);
    publishing.offer(useCases);
    new BulkChanges(database, publishing).offer(useCases);
    Revisions revisions = new Revisions(database, workingCopies, rules);
    revisions.offer(useCases);
    revisions.scheduleCleanUp(context.background(), clock);
    new Previews(database, renderer, types, clock).offer(useCases);
    new BodyChecks(database, renderer, context.publicUrl()).offer(useCases);
    new PreviewLinks(database, context.publicUrl(), clock).offer(useCases);
    context
        .background()
        .schedule(
            "preview_links",
            "Delete expired preview links",
            Duration.ofDays(1),
            attempt -> PreviewStore.deleteExpired(database.slow(), clock.instant()));
    new Bin(database).offer(useCases);
    new Tags(database).offer(useCases);
    new PublicContent(database, types, snippets).offer(useCases);
    new CollectionContent(database, types, snippets).offer(useCases);

    Scheduler scheduler = new Scheduler(database, publishing, clock);
    context.background().repeat("schedule", Scheduler.INTERVAL, scheduler::publishDue);
    new HtmlRefresh(context, renderer).runIn(context.background());
  }
}
