package dev.broadsheet.api.media;

import dev.broadsheet.api.background.Background;
import dev.broadsheet.api.feature.ApiFeature;
import dev.broadsheet.api.feature.FeatureContext;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.usage.UsageQueries;
import dev.broadsheet.shared.infra.files.Spool;

/** The media library. */
public record MediaFeature(MediaSettings settings) implements ApiFeature {
  @Override
  public void install(FeatureContext context) {
    Database database = context.database();
    UsageQueries usages = new UsageQueries(context.types());
    MediaDeletion deletion = new MediaDeletion(database, context.mediaStore(), usages);
    new MediaLibrary(database, usages).offer(context.useCases());
    new MediaUploads(database, context.spool(), intake(context)).offer(context.useCases());
    deletion.offer(context.useCases());

    Background background = context.background();
    FormerPictures pictures = new FormerPictures(database, deletion, usages);
    background.handle(FormerPictures.JOB, 1, (nothing, attempt) -> pictures.deleteAll());
    VariantWeighing weighing = new VariantWeighing(database, context.mediaStore());
    background.schedule(
        "variants",
        "Find image variants that are too heavy",
        VariantWeighing.INTERVAL,
        weighing::run);
    background.repeat("spool", Spool.SWEEP_INTERVAL, () -> context.spool().sweep(context.clock()));
  }

  /** The way into the library for users' own pictures. */
  public ProfilePictures profilePictures(FeatureContext context) {
    return new ProfilePictures(
        context.database(),
        intake(context),
        new UsageQueries(context.types()),
        context.background());
  }

  /** The way into the library for files that another feature brings. */
  public MediaIntake intake(FeatureContext context) {
    return new MediaIntake(
        context.vertx(),
        context.database(),
        context.mediaStore(),
        settings.maxPixels(),
        settings.programs());
  }
}
