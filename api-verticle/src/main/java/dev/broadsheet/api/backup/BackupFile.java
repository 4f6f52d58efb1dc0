package dev.broadsheet.api.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.broadsheet.db.schema.Changesets;
import dev.broadsheet.shared.json.Wire;
import dev.broadsheet.shared.media.MediaKey;
import dev.broadsheet.shared.problem.CommandFailure;
import dev.broadsheet.shared.text.Sha256;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A backup that has been read to its end and found whole. It blocks. */
public final class BackupFile implements Closeable {
  private final ZipFile zip;
  private final Manifest manifest;

  private BackupFile(ZipFile zip, Manifest manifest) {
    this.zip = zip;
    this.manifest = manifest;
  }

  public static BackupFile verify(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new CommandFailure("There is no file " + path + ".");
    }
    ZipFile zip = null;
    try {
      zip = new ZipFile(path.toFile());
      BackupFile backup = new BackupFile(zip, manifest(zip));
      backup.checkAge(path);
      backup.checkFiles();
      return backup;
    } catch (IOException | UncheckedIOException | CommandFailure e) {
      if (zip != null) {
        zip.close();
      }
      throw e instanceof CommandFailure refusal
          ? refusal
          : new CommandFailure(
              path + " is damaged, cut short or not a backup, and nothing was changed", e);
    }
  }

  private static Manifest manifest(ZipFile zip) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(open(zip, Manifest.NAME), new CRC32())) {
      byte[] json = in.readAllBytes();
      if (in.getChecksum().getValue() != zip.getEntry(Manifest.NAME).getCrc()) {
        throw new ZipException(Manifest.NAME + " has changed");
      }
      Manifest manifest = Wire.decode(json, Manifest.class);
      if (manifest.format() < 1
          || Stream.of(
                  manifest.createdAt(),
                  manifest.changesets(),
                  manifest.siteChangesets(),
                  manifest.tables(),
                  manifest.files(),
                  manifest.missing())
              .anyMatch(Objects::isNull)) {
        throw new ZipException(Manifest.NAME + " is not Broadsheet's");
      }
      return manifest;
    }
  }

  private void checkAge(Path path) {
    List<String> known = Changesets.bundled().ids();
    int count = manifest.changesets().size();
    if (manifest.format() > Manifest.FORMAT
        || count > known.size()
        || !known.subList(0, count).equals(manifest.changesets())) {
      throw new CommandFailure(
          path + " was made by a newer Broadsheet than this one. Restore it with that version.");
    }
  }

  private void checkFiles() throws IOException {
    for (Map.Entry<String, String> file : manifest.files().entrySet()) {
      String name = file.getKey();
      if (("/" + name + "/").matches("(?s).*(?:/\\.\\./|//|\0).*")
          || (name.startsWith(Manifest.MEDIA)
              && MediaKey.parse(name.substring(Manifest.MEDIA.length())).isEmpty())) {
        throw new ZipException(name + " is no name of a backup's");
      }
      if (!Sha256.hex(open(name)).equals(file.getValue())) {
        throw new ZipException(name + " has changed");
      }
    }
  }

  public Manifest manifest() {
    return manifest;
  }

  /** The owner's changesets that made its tables. */
  Changesets siteChangelog() throws IOException {
    Map<String, String> files = new HashMap<>();
    for (String name : manifest.under(Manifest.SITE + "migrations/")) {
      try (InputStream in = open(Manifest.SITE + "migrations/" + name)) {
        files.put(name, new String(in.readAllBytes(), UTF_8));
      }
    }
    return Changesets.ofSite(files).only(manifest.siteChangesets());
  }

  InputStream open(String name) throws IOException {
    return open(zip, name);
  }

  private static InputStream open(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException("it lacks " + name);
    }
    return zip.getInputStream(entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
