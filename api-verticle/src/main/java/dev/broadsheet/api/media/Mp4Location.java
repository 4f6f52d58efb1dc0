package dev.broadsheet.api.media;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Erases where a phone's video or recording was made. The box that says so becomes free space of
 * the same size, so nothing else in the file moves.
 */
final class Mp4Location {
  private static final Set<String> CONTAINERS = Set.of("moov", "trak");
  private static final Set<String> NOTES = Set.of("udta", "meta", "uuid");
  private static final Pattern LOCATION = Pattern.compile("©xyz|loci|location\\.ISO6709|GPSL");
  private static final int MAX_NOTE_BYTES = 4 * 1024 * 1024;
  private static final int MAX_DEPTH = 2;

  private Mp4Location() {}

  static void erase(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      erase(file, 0, file.length(), 0);
    }
  }

  private static void erase(RandomAccessFile file, long start, long end, int depth)
      throws IOException {
    for (long box = start; box + 16 <= end; ) {
      file.seek(box);
      long size = Integer.toUnsignedLong(file.readInt());
      String type = text(file, 4);
      size = size == 1 ? file.readLong() : size == 0 ? end - box : size;
      long content = file.getFilePointer();
      if (size < content - box || size > end - box) {
        return;
      }
      long length = box + size - content;
      if (CONTAINERS.contains(type) && depth < MAX_DEPTH) {
        erase(file, content, box + size, depth + 1);
      } else if (NOTES.contains(type)
          && (length > MAX_NOTE_BYTES || LOCATION.matcher(text(file, (int) length)).find())) {
        file.seek(box + 4);
        file.writeBytes("free");
        file.seek(content);
        for (long left = length; left > 0; left -= 8192) {
          file.write(new byte[(int) Math.min(left, 8192)]);
        }
      }
      box += size;
    }
  }

  private static String text(RandomAccessFile file, int length) throws IOException {
    byte[] bytes = new byte[length];
    file.readFully(bytes);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
