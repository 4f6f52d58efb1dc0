package dev.broadsheet.api.media;

import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.problem.ErrorCode;
import dev.broadsheet.shared.domain.problem.Issues;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells a file's kind from its first bytes. The type that it was sent with counts for nothing, and
 * its name only among {@linkplain DocumentTypes documents}.
 */
final class FileSignatures {
  private static final int HEAD_BYTES = 256;

  /**
   * In this order. HEIC and AVIF photos are in the container of MP4, and must not pass for video.
   */
  private static final List<Map.Entry<MediaType, String>> KNOWN =
      List.of(
          Map.entry(MediaType.JPG, "\\xFF\\xD8\\xFF"),
          Map.entry(MediaType.PNG, "\\x89PNG\\r\\n\\x1A\\n"),
          Map.entry(MediaType.GIF, "GIF8[79]a"),
          Map.entry(MediaType.WEBP, "RIFF....WEBPVP8"),
          Map.entry(MediaType.PDF, "%PDF-"),
          Map.entry(MediaType.MP3, "ID3[\\x02-\\x04]|\\xFF[\\xE2\\xE3\\xF2\\xF3\\xFA\\xFB]"),
          Map.entry(MediaType.WAV, "RIFF....WAVE"),
          Map.entry(MediaType.FLAC, "fLaC"),
          Map.entry(MediaType.OGV, "OggS.*(?:theora|fishead)"),
          Map.entry(MediaType.OGG, "OggS"),
          Map.entry(MediaType.M4A, "....ftypM4[AB] "),
          Map.entry(MediaType.MOV, "....ftypqt  |\\x00...(?:moov|wide)"),
          Map.entry(MediaType.MP4, "....ftyp(?!hei|hev|mif|msf|avi|crx)"),
          Map.entry(MediaType.WEBM, "\\x1A\\x45\\xDF\\xA3.*webm"));

  private FileSignatures() {}

  /** The file's first bytes, each as one character. */
  static String head(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
    }
  }

  static MediaType typeOf(Path file, String name) throws IOException {
    String head = head(file, HEAD_BYTES);
    new Issues().check(!head.isEmpty(), "file", Message.of("field.empty")).refuseIfAny();
    Optional<MediaType> document = DocumentTypes.of(file, name);
    if (document.isPresent()) {
      return document.get();
    }
    for (Map.Entry<MediaType, String> known : KNOWN) {
      if (Pattern.compile(known.getValue(), Pattern.DOTALL).matcher(head).lookingAt()) {
        return known.getKey();
      }
    }
    if (head.contains("<") && Svg.read(file).isPresent()) {
      return MediaType.SVG;
    }
    throw Problem.of(ErrorCode.UNSUPPORTED_MEDIA_TYPE, Message.of("media.unsupportedKind"))
        .refusal();
  }
}
