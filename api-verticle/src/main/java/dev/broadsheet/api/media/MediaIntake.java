package dev.broadsheet.api.media;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.db.Database;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.media.MediaStore;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.media.MediaKey;
import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.problem.Issues;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.infra.storage.FileStore;
import dev.broadsheet.shared.infra.work.Steps;
import dev.broadsheet.shared.infra.work.Workers;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Takes a file into the library. Its row is written last, so a row means that all its files are
 * there.
 */
public final class MediaIntake {
  private static final int QUEUE_LENGTH = 200;

  private final Database database;
  private final FileStore store;
  private final UploadProcessor preparer;
  private final Workers readers;
  private final Workers decoders;

  /** A file of the library. It is not new if the library had these bytes already. */
  public record Added(Media media, boolean isNew) {}

  private record Upload(Tx.Origin origin, Path file, String name, String alt, String caption) {}

  /** The programs' folder is made when an image first needs it. */
  public MediaIntake(
      Vertx vertx, Database database, FileStore store, long maxPixels, Path programs) {
    // Half of the cores and half of the heap, so that readers keep the rest.
    int threads = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    this.database = database;
    this.store = store;
    this.preparer =
        new UploadProcessor(
            maxPixels, Runtime.getRuntime().maxMemory() / 2 / threads, new WebpCodec(programs));
    this.readers = new Workers(vertx, "uploads", 2, QUEUE_LENGTH);
    this.decoders = new Workers(vertx, "images", threads, QUEUE_LENGTH);
  }

  /**
   * The file may be changed, and others are made beside it. A repeated upload returns the existing
   * file.
   */
  public Future<Added> add(Tx.Origin origin, Path file, String name, String alt, String caption) {
    return add(new Upload(origin, file, name, alt, caption), key -> key);
  }

  /**
   * As {@link #add}, for a file of an export. It keeps its address, which was made from the bytes
   * first uploaded.
   */
  public Future<Added> addAs(
      Tx.Origin origin, Path file, MediaKey former, String name, String alt, String caption) {
    return add(
        new Upload(origin, file, name, alt, caption),
        key -> new MediaKey(former.digest(), former.stem(), key.type()));
  }

  /**
   * Refuses what {@link #add} would refuse at once, and gives the file that has these bytes
   * already.
   */
  public Future<Optional<Media>> find(Path file, String name) {
    return readers
        .run(() -> preparer.identify(file, name))
        .compose(key -> known(database.read(), key));
  }

  /** As {@link #add}, for what must be an image. */
  public Future<Added> addImage(Tx.Origin origin, Path file, String name) {
    return add(new Upload(origin, file, name, "", ""), MediaIntake::requireImage);
  }

  private static MediaKey requireImage(MediaKey key) {
    new Issues()
        .check(key.type().kind() == MediaType.Kind.IMAGE, "file", Message.of("media.notAnImage"))
        .refuseIfAny();
    return key;
  }

  private Future<Added> add(Upload upload, UnaryOperator<MediaKey> address) {
    // Refusals come from the first pool, so they do not wait behind other people's photos.
    return readers
        .run(() -> preparer.identify(upload.file(), upload.name()))
        .map(address)
        .compose(key -> knownOr(database.read(), key, () -> addNew(upload, key)));
  }

  private Future<Added> addNew(Upload upload, MediaKey key) {
    Workers workers = key.type().kind() == MediaType.Kind.IMAGE ? decoders : readers;
    return workers
        .run(() -> preparer.prepare(key, upload.file()))
        .compose(prepared -> save(upload, prepared));
  }

  private Future<Added> save(Upload upload, UploadProcessor.Prepared prepared) {
    MediaStore.Facts facts = prepared.facts();
    return Steps.inTurn(
            prepared.files().entrySet(), file -> store.put(file.getKey(), file.getValue()))
        .compose(
            stored -> database.write(upload.origin(), tx -> insertUnlessKnown(tx, upload, facts)))
        .eventually(() -> removeUnclaimed(facts.key(), prepared.files().keySet()));
  }

  private static Future<Added> insertUnlessKnown(Tx tx, Upload upload, MediaStore.Facts facts) {
    // macOS hands over names with their letters taken apart, which no search would find.
    String name =
        upload.name().isEmpty()
            ? facts.key().stem()
            : Normalizer.normalize(upload.name(), Normalizer.Form.NFC);
    return knownOr(
        tx,
        facts.key(),
        () ->
            MediaStore.insert(tx, facts, name, upload.alt(), upload.caption())
                .map(media -> new Added(media, true)));
  }

  /**
   * After a failure, or when the same bytes came in twice at once under two names. In doubt, files
   * stay.
   */
  private Future<?> removeUnclaimed(MediaKey key, Set<MediaKey> written) {
    return known(database.read(), key)
        .map(known -> known.map(Media::keys).orElse(List.of()))
        .compose(
            claimed ->
                Steps.inTurn(
                    written.stream().filter(file -> !claimed.contains(file)).toList(),
                    store::delete));
  }

  private static Future<Added> knownOr(Sql sql, MediaKey key, Supplier<Future<Added>> add) {
    return known(sql, key)
        .compose(
            known ->
                known.isPresent() ? succeededFuture(new Added(known.get(), false)) : add.get());
  }

  private static Future<Optional<Media>> known(Sql sql, MediaKey key) {
    return MediaStore.withDigest(sql, key.digest());
  }
}
