package dev.broadsheet.shared.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.broadsheet.shared.problem.CommandFailure;
import dev.broadsheet.shared.text.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The files under a folder, read whole. Reading blocks, so it happens once, at start. */
public final class Folder {
  private final Map<String, byte[]> files;

  private Folder(Map<String, byte[]> files) {
    this.files = files;
  }

  /** A folder of the class path, in the jar or outside it. */
  public static Folder bundled(String name) {
    URL url = Bundled.locate(name);
    try {
      if (url.openConnection() instanceof JarURLConnection jar) {
        return read(jar.getJarFile(), name + "/");
      }
      return read(Path.of(url.toURI()));
    } catch (IOException | URISyntaxException e) {
      throw new CommandFailure("Cannot read the bundled folder " + name, e);
    }
  }

  /** A folder of the owner's, without its hidden files. It is empty if it does not exist. */
  public static Folder onDisk(Path root) {
    try {
      return Files.exists(root)
          ? read(root).only(name -> !("/" + name).contains("/."))
          : new Folder(Map.of());
    } catch (IOException | UncheckedIOException e) {
      throw new CommandFailure("Cannot read the folder " + root, e);
    }
  }

  public Folder overriddenBy(Folder other) {
    Map<String, byte[]> all = new TreeMap<>(files);
    all.putAll(other.files);
    return new Folder(all);
  }

  public Folder only(Predicate<String> wanted) {
    Map<String, byte[]> some = new TreeMap<>(files);
    some.keySet().removeIf(wanted.negate());
    return new Folder(some);
  }

  public Folder subfolder(String name) {
    Map<String, byte[]> inside = new TreeMap<>();
    only(path -> path.startsWith(name + "/"))
        .files
        .forEach((path, bytes) -> inside.put(path.substring(name.length() + 1), bytes));
    return new Folder(inside);
  }

  /** Changes with any file's name or content. */
  public String digest() {
    return Sha256.hex(
        files.entrySet().stream()
            .map(file -> file.getKey() + Sha256.hex(file.getValue()))
            .collect(joining()));
  }

  /** Each file's text, without the byte-order mark that some editors add. */
  public Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    files.forEach(
        (name, bytes) -> texts.put(name, new String(bytes, UTF_8).replaceFirst("^\uFEFF", "")));
    return texts;
  }

  /** The jar stays open, since classes are loaded from it. */
  private static Folder read(JarFile jar, String prefix) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
        try (InputStream in = jar.getInputStream(entry)) {
          files.put(entry.getName().substring(prefix.length()), in.readAllBytes());
        }
      }
    }
    return new Folder(files);
  }

  private static Folder read(Path root) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(root.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return new Folder(files);
  }

  /** Each file's bytes, by its path inside the folder. */
  public Map<String, byte[]> files() {
    return Collections.unmodifiableMap(files);
  }
}
