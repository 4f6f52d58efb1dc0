package dev.broadsheet.shared.domain.media;

import dev.broadsheet.shared.domain.json.Keyword;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The kinds of file that can be uploaded. None of them runs script on the site's origin as it is
 * served.
 */
public enum MediaType {
  JPG("image/jpeg"),
  PNG("image/png"),
  GIF("image/gif"),
  WEBP("image/webp"),
  SVG("image/svg+xml"),
  PDF("application/pdf"),
  MP3("audio/mpeg"),
  M4A("audio/mp4"),
  WAV("audio/wav"),
  FLAC("audio/flac"),
  OGG("audio/ogg"),
  MP4("video/mp4"),
  MOV("video/quicktime"),
  WEBM("video/webm"),
  OGV("video/ogg"),
  DOCX("application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  PPTX("application/vnd.openxmlformats-officedocument.presentationml.presentation"),
  ODT("application/vnd.oasis.opendocument.text"),
  ODS("application/vnd.oasis.opendocument.spreadsheet"),
  ODP("application/vnd.oasis.opendocument.presentation"),
  DOC("application/msword"),
  XLS("application/vnd.ms-excel"),
  PPT("application/vnd.ms-powerpoint"),
  RTF("application/rtf"),
  TXT("text/plain"),
  MD("text/markdown"),
  CSV("text/csv"),
  TSV("text/tab-separated-values"),
  VTT("text/vtt"),
  SRT("application/x-subrip"),
  ICS("text/calendar"),
  EPUB("application/epub+zip"),
  MOBI("application/x-mobipocket-ebook"),
  ZIP("application/zip"),
  GZ("application/gzip"),
  TAR("application/x-tar"),
  SEVEN_ZIP("application/x-7z-compressed");

  /** The broad kind of a file, as the library filters by it. */
  public enum Kind implements Keyword {
    IMAGE,
    VIDEO,
    AUDIO,
    DOCUMENT
  }

  private final String contentType;

  MediaType(String contentType) {
    this.contentType = contentType;
  }

  public static Optional<MediaType> ofExtension(String extension) {
    return Arrays.stream(values()).filter(type -> type.extension().equals(extension)).findFirst();
  }

  public String contentType() {
    return contentType;
  }

  public String extension() {
    return this == SEVEN_ZIP ? "7z" : name().toLowerCase(Locale.ROOT);
  }

  public Kind kind() {
    return switch (contentType.substring(0, contentType.indexOf('/'))) {
      case "image" -> Kind.IMAGE;
      case "video" -> Kind.VIDEO;
      case "audio" -> Kind.AUDIO;
      default -> Kind.DOCUMENT;
    };
  }

  /** Whether browsers must save it, and never show it as a page of the site. */
  public boolean isDownload() {
    return kind() == Kind.DOCUMENT && this != PDF;
  }
}
