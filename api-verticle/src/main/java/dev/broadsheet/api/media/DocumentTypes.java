package dev.broadsheet.api.media;

import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.text.SingleLine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Recognises the files that readers download. Plain text and old Office files have no mark of their
 * own kind, so there the name decides, if the bytes fit it. Nothing is unpacked.
 */
final class DocumentTypes {
  private static final int HEAD_BYTES = 8192;
  private static final int MAX_TYPE_BYTES = 100;

  private static final Map<MediaType, Pattern> SIGNATURES =
      Map.of(
          MediaType.RTF, signature("\\{\\\\rtf"),
          MediaType.VTT, signature("(?:\\xEF\\xBB\\xBF)?WEBVTT"),
          MediaType.ICS, signature("(?:\\xEF\\xBB\\xBF)?BEGIN:VCALENDAR"),
          MediaType.MOBI, signature(".{60}BOOKMOBI"),
          MediaType.GZ, signature("\\x1F\\x8B\\x08"),
          MediaType.TAR, signature(".{257}ustar[\\x00 ]"),
          MediaType.SEVEN_ZIP, signature("7z\\xBC\\xAF\\x27\\x1C"));
  private static final Pattern ZIP = signature("PK(?:\\x03\\x04|\\x05\\x06)");
  private static final Pattern OLD_OFFICE = signature("\\xD0\\xCF\\x11\\xE0\\xA1\\xB1\\x1A\\xE1");

  /** In UTF-16 with its mark, or in any encoding that has ASCII's control characters. */
  private static final Pattern TEXT =
      signature("\\xFF\\xFE|\\xFE\\xFF|[^\\x00-\\x08\\x0E-\\x19\\x1C-\\x1F]*+\\z");

  private static final Map<String, MediaType> OFFICE_PARTS =
      Map.of(
          "word/document.xml", MediaType.DOCX,
          "xl/workbook.xml", MediaType.XLSX,
          "ppt/presentation.xml", MediaType.PPTX);
  private static final Set<MediaType> OLD_OFFICE_TYPES =
      EnumSet.of(MediaType.DOC, MediaType.XLS, MediaType.PPT);
  private static final Set<MediaType> TEXT_TYPES =
      EnumSet.of(MediaType.TXT, MediaType.MD, MediaType.CSV, MediaType.TSV, MediaType.SRT);
  private static final Set<MediaType> SELF_NAMING_TYPES =
      EnumSet.of(MediaType.EPUB, MediaType.ODT, MediaType.ODS, MediaType.ODP);
  private static final Set<MediaType> ZIP_TYPES =
      EnumSet.of(MediaType.DOCX, MediaType.XLSX, MediaType.PPTX, MediaType.EPUB);

  private DocumentTypes() {}

  private static Pattern signature(String bytes) {
    return Pattern.compile(bytes, Pattern.DOTALL);
  }

  static Optional<MediaType> of(Path file, String name) throws IOException {
    String head = FileSignatures.head(file, HEAD_BYTES);
    Optional<MediaType> named =
        MediaType.ofExtension(SingleLine.key(name.substring(name.lastIndexOf('.') + 1)));
    if (ZIP.matcher(head).lookingAt()) {
      MediaType inside = insideZip(file);
      return Optional.of(
          inside == MediaType.ZIP ? named.filter(ZIP_TYPES::contains).orElse(inside) : inside);
    }
    if (OLD_OFFICE.matcher(head).lookingAt()) {
      return named.filter(OLD_OFFICE_TYPES::contains);
    }
    return SIGNATURES.entrySet().stream()
        .filter(known -> known.getValue().matcher(head).lookingAt())
        .map(Map.Entry::getKey)
        .min(Comparator.naturalOrder())
        .or(
            () ->
                named.filter(type -> TEXT_TYPES.contains(type) && TEXT.matcher(head).lookingAt()));
  }

  private static MediaType insideZip(Path file) throws IOException {
    // Every byte is a letter in this charset, so no name inside can be malformed.
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      String declared = declaredType(zip);
      return SELF_NAMING_TYPES.stream()
          .filter(type -> type.contentType().equals(declared))
          .findFirst()
          .or(
              () ->
                  OFFICE_PARTS.keySet().stream()
                      .sorted()
                      .filter(part -> zip.getEntry(part) != null)
                      .map(OFFICE_PARTS::get)
                      .findFirst())
          .orElse(MediaType.ZIP);
    } catch (ZipException unreadable) {
      // Java also refuses sound archives, such as encrypted ones.
      return MediaType.ZIP;
    }
  }

  private static String declaredType(ZipFile zip) throws IOException {
    ZipEntry entry = zip.getEntry("mimetype");
    if (entry == null) {
      return "";
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return new String(in.readNBytes(MAX_TYPE_BYTES), StandardCharsets.ISO_8859_1).strip();
    }
  }
}
