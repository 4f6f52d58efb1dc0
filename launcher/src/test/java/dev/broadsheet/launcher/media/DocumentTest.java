package dev.broadsheet.launcher.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.importing.TestImports;
import dev.broadsheet.launcher.support.Reply;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Unchecked;
import dev.broadsheet.shared.domain.problem.ErrorCode;
import io.vertx.core.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that readers download. */
class DocumentTest {
  @AutoClose private static final TestSite SITE = TestSite.start();

  private static byte[] zip(Object... files) {
    return Unchecked.get(() -> Files.readAllBytes(TestImports.zip(files)));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  static Stream<Arguments> documents() {
    return Stream.of(
        Arguments.of("report", zip("word/document.xml", "<w/>"), "docx"),
        Arguments.of("fares.zip", zip("xl/workbook.xml", "<x/>"), "xlsx"),
        Arguments.of(
            "notes.odt", zip("mimetype", "application/vnd.oasis.opendocument.text"), "odt"),
        Arguments.of("book.epub", zip("mimetype", "application/epub+zip"), "epub"),
        Arguments.of("site.html", zip("index.html", "<script>x()</script>"), "zip"),
        Arguments.of("old.XLS", bytes("\320\317\021\340\241\261\032\341 cells"), "xls"),
        Arguments.of("all.tar.gz", bytes("\037\213\010 packed"), "gz"),
        Arguments.of("all.7z", bytes("7z\274\257\047\034 packed"), "7z"),
        Arguments.of("fares.csv", bytes("Fare;Café\r\n1;2\r\n"), "csv"),
        Arguments.of("excel.csv", "\uFEFFa\tb".getBytes(StandardCharsets.UTF_16LE), "csv"),
        Arguments.of("page.txt", bytes("<!doctype html><script>x()</script>"), "txt"),
        Arguments.of("film.txt", bytes("\357\273\277WEBVTT\n\n00:00.000 --> 00:01.000\nHi"), "vtt"),
        Arguments.of("film.srt", bytes("1\n00:00:00,000 --> 00:00:01,000\nHi"), "srt"),
        Arguments.of("tides", bytes("BEGIN:VCALENDAR\r\nEND:VCALENDAR"), "ics"));
  }

  @ParameterizedTest
  @MethodSource("documents")
  void itIsKeptWholeAndServedSoThatItCannotRun(String name, byte[] content, String extension) {
    JsonObject file = SITE.admin().upload(name, content).expect(201).json();
    Reply served = SITE.anyone.get(file.getString("url")).expect(200);

    assertThat(file.getString("kind")).isEqualTo("document");
    assertThat(file.getString("url")).endsWith("." + extension);
    assertThat(served.bytes().getBytes()).isEqualTo(content);
    assertThat(served.header("Content-Disposition")).startsWith("attachment;");
    assertThat(served.header("Content-Security-Policy")).contains("sandbox");
    assertThat(served.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(served.header("Content-Type")).doesNotContain("html", "script", "+xml");
  }

  @ParameterizedTest
  @CsvSource({
    "page.html, <h1>A page</h1>",
    "code.js, x()",
    "data.xml, <a/>",
    "program.txt, MZ\1\2\3code"
  })
  void whatCouldRunOrIsNoTextIsRefused(String name, String content) {
    SITE.admin().upload(name, bytes(content)).expect(ErrorCode.UNSUPPORTED_MEDIA_TYPE);
  }
}
