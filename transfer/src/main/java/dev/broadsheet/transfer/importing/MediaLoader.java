package dev.broadsheet.transfer.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.api.media.MediaIntake;
import dev.broadsheet.db.importing.ImportedStore;
import dev.broadsheet.db.media.MediaStore;
import dev.broadsheet.shared.domain.content.Limits;
import dev.broadsheet.shared.domain.importing.ImportReport;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.media.MediaKey;
import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.problem.Refusal;
import dev.broadsheet.shared.domain.redirect.Redirect;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.ParsedLink;
import dev.broadsheet.shared.domain.text.SingleLine;
import dev.broadsheet.shared.infra.files.FileFaults;
import dev.broadsheet.shared.infra.files.Spool;
import dev.broadsheet.shared.infra.work.Blocking;
import dev.broadsheet.transfer.input.ReportBuilder;
import dev.broadsheet.transfer.source.SourceCatalogue;
import dev.broadsheet.transfer.source.SourceEntry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings the files that an export links to into the library, each once. It blocks. */
final class MediaLoader {
  private final Destination site;
  private final Importer.Dependencies dependencies;
  private final MediaFinder finder;
  private final @Nullable Downloader downloader;
  private final SourceCatalogue catalogue;
  private final ReportBuilder report;
  private final RedirectCollector addresses;
  private final Path scratch;
  private final Map<String, Optional<Loaded>> done = new HashMap<>();
  private final Map<String, SourceCatalogue.Attachment> attachments = new HashMap<>();
  private final Set<String> hosts = new HashSet<>(Set.of(""));

  /** A file of the library. In a dry run, a new one has a made-up id and its old link. */
  record Loaded(UUID id, String url, boolean image) {
    static Loaded of(Media media) {
      return new Loaded(media.id(), media.url(), media.kind() == MediaType.Kind.IMAGE);
    }
  }

  MediaLoader(
      Destination site,
      Importer.Dependencies dependencies,
      MediaFinder finder,
      boolean download,
      SourceCatalogue catalogue,
      ReportBuilder report,
      RedirectCollector addresses,
      Path scratch) {
    this.site = site;
    this.dependencies = dependencies;
    this.finder = finder;
    this.downloader =
        download
            ? new Downloader(
                dependencies.vertx(), dependencies.outbound(), dependencies.media().maxBytes())
            : null;
    this.catalogue = catalogue;
    this.report = report;
    this.addresses = addresses;
    this.scratch = scratch;
    hosts.add(ParsedLink.of(catalogue.url).host());
    catalogue
        .attachments
        .values()
        .forEach(
            file -> {
              // A file with an attachment page was in the old library, so its host counts as the
              // old site's.
              hosts.add(file.addresses().isEmpty() ? "" : ParsedLink.of(file.link()).host());
              // WordPress names the copy that it has scaled down, and its other copies after the
              // original.
              Stream.of(file.link(), file.link().replaceFirst("-scaled(?=\\.\\w+$)", ""))
                  .forEach(
                      link ->
                          attachments.putIfAbsent(
                              Escapes.decode(ParsedLink.of(link).path()), file));
            });
  }

  boolean isOwn(ParsedLink link) {
    return hosts.contains(link.host());
  }

  /** The old site's own address for what a CDN served, if the export has that file. */
  Optional<String> behindCdn(String link) {
    return CdnAddress.original(link, ParsedLink.of(catalogue.url).host())
        .filter(
            original -> {
              ParsedLink own = ParsedLink.of(original);
              return attachment(own) != null || finder.find(own, "", isOwn(own)).isPresent();
            });
  }

  private SourceCatalogue.@Nullable Attachment attachment(ParsedLink link) {
    return isOwn(link)
        ? Stream.concat(Stream.of(link.path()), MediaFinder.spellings(link.path()).stream())
            .map(path -> attachments.get(Escapes.decode(path)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null)
        : null;
  }

  /** The item is the entry that has the link, if one does. */
  Optional<Loaded> load(String written, String place, @Nullable SourceEntry item) {
    String link = catalogue.isOwnExport ? written : behindCdn(written).orElse(written);
    ParsedLink given = ParsedLink.of(link);
    SourceCatalogue.Attachment attachment = attachment(given);
    String base =
        catalogue.url.replaceFirst("(?<=\\w)/.*", "")
            + (item == null || item.addresses().isEmpty()
                ? "/"
                : ParsedLink.of(item.addresses().get(0)).path());
    String url = ParsedLink.resolve(base, attachment == null ? link : attachment.link());
    Optional<Path> local =
        finder
            .find(
                attachment == null ? given : ParsedLink.of(attachment.link()),
                item == null ? "" : item.file(),
                isOwn(given))
            .or(() -> finder.find(given, "", isOwn(given)));
    return done.computeIfAbsent(
        local.map(Path::toString).orElse(url),
        source -> {
          Optional<Loaded> fresh =
              importFile(
                  url,
                  local.orElse(null),
                  place,
                  requireNonNullElse(
                      attachment,
                      catalogue.attachments.getOrDefault(
                          link,
                          new SourceCatalogue.Attachment(place, link, "", "", "", List.of()))));
          fresh
              .filter(file -> !catalogue.isOwnExport && isOwn(given))
              .ifPresent(
                  file ->
                      addresses.addTarget(
                          place,
                          ParsedLink.of(url).path(),
                          file.url().equals(url) ? MediaKey.PREFIX : file.url(),
                          Redirect.PERMANENT));
          return fresh;
        });
  }

  private Optional<Loaded> importFile(
      String url, @Nullable Path local, String place, SourceCatalogue.Attachment about) {
    Optional<Media> known =
        catalogue.isOwnExport
            ? key(url).flatMap(key -> site.read(sql -> MediaStore.withDigest(sql, key.digest())))
            : local == null ? site.read(sql -> ImportedStore.file(sql, url)) : Optional.empty();
    if (known.isPresent()) {
      report.skip("media", "here already");
      return known.map(Loaded::of);
    }
    if (local == null && (downloader == null || !url.matches("(?is)https?://.*"))) {
      return missing(
          place,
          url,
          "not found",
          downloader == null
              ? "it is in none of the folders, and downloading is off"
              : "it is in none of the folders. Give --media or --source-url");
    }
    if (local == null && site.dryRun()) {
      report.count("media", ImportReport.Outcome.IMPORTED, "if the download works", 1);
      return Optional.of(new Loaded(UUID.randomUUID(), url, true));
    }
    try {
      Optional<String> failure =
          local == null ? requireNonNull(downloader).fetch(url, emptyScratch()) : copy(local);
      return failure.isPresent()
          ? missing(place, url, local == null ? "not downloaded" : "refused", failure.get())
          : Optional.of(store(url, about));
    } catch (Refusal e) {
      return missing(
          place,
          url,
          "refused",
          e.problem().detail().replaceFirst("(?s)\\. These work.*|\\.$", ""));
    } catch (IOException e) {
      return missing(place, url, "not read", FileFaults.reason(e));
    }
  }

  /** Copies the file, since the media intake changes its input and writes variants beside it. */
  private Optional<String> copy(Path local) throws IOException {
    if (Files.size(local) > dependencies.media().maxBytes()) {
      return Optional.of(
          "it is larger than " + dependencies.media().maxBytes() + " bytes (--max-upload-bytes)");
    }
    try (InputStream in = Files.newInputStream(local)) {
      Files.copy(in, emptyScratch());
    }
    return Optional.empty();
  }

  private Path emptyScratch() throws IOException {
    Files.createDirectories(requireNonNull(scratch.getParent()));
    new Spool.Place(scratch).close();
    Files.createDirectories(requireNonNull(scratch.getParent()));
    return scratch;
  }

  private Loaded store(String url, SourceCatalogue.Attachment about) {
    MediaIntake intake = dependencies.intake();
    String name =
        about.name().isEmpty()
            ? SingleLine.cut(
                SingleLine.of(Escapes.decode(ParsedLink.of(url).path()).replaceFirst(".*/", "")),
                Limits.FILE_NAME)
            : about.name();
    String typedName = withExtensionOf(url, name);
    Optional<Media> known =
        catalogue.isOwnExport ? Optional.empty() : Blocking.get(intake.find(scratch, typedName));
    TextLimits limits = new TextLimits(report, about.place());
    String alt = limits.line("A file's description", about.alt(), Limits.BLURB);
    String caption = limits.line("A file's caption", about.caption(), Limits.BLURB);
    Optional<MediaKey> former = catalogue.isOwnExport ? key(url) : Optional.empty();
    Optional<Media> media =
        known.isPresent() || site.dryRun()
            ? known
            : Optional.of(
                Blocking.get(
                        former.isPresent()
                            ? intake.addAs(
                                site.origin(), scratch, former.get(), typedName, alt, caption)
                            : intake.add(site.origin(), scratch, typedName, alt, caption))
                    .media());
    report.count(
        "media",
        known.isPresent() ? ImportReport.Outcome.SKIPPED : ImportReport.Outcome.IMPORTED,
        known.isPresent() ? "here already" : "",
        1);
    media.ifPresent(file -> site.write(tx -> ImportedStore.noteFile(tx, url, file)));
    return media.map(Loaded::of).orElseGet(() -> new Loaded(UUID.randomUUID(), url, true));
  }

  /** Only its extension tells what a plain text or an old Office file is, and a title has none. */
  private static String withExtensionOf(String url, String name) {
    return MediaType.ofExtension(
            SingleLine.key(ParsedLink.of(url).path().replaceFirst("(?s).*\\.", "")))
        .filter(type -> type.isDownload() && !SingleLine.key(name).endsWith("." + type.extension()))
        .map(type -> name + "." + type.extension())
        .orElse(name);
  }

  private static Optional<MediaKey> key(String url) {
    return MediaKey.parse(url.replaceFirst("^" + MediaKey.PREFIX, ""));
  }

  private Optional<Loaded> missing(String place, String url, String reason, String cause) {
    report.skip("media", reason);
    report.warn(
        place, "The file … was not imported: " + cause + ". Links to it stay as they are.", url);
    return Optional.empty();
  }
}
