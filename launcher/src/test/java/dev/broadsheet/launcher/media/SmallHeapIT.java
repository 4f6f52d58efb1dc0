package dev.broadsheet.launcher.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.embedded.UnpackedPostgres;
import dev.broadsheet.launcher.support.Client;
import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.S3Server;
import dev.broadsheet.launcher.support.ServerProcess;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Unchecked;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, with a heap that is much smaller than what it is sent. */
class SmallHeapIT {
  @TempDir Path folder;
  @AutoClose private final S3Server s3 = new S3Server();

  @Test
  void largeFilesPassAndThenMoveToS3AndBack() throws IOException {
    Path video = folder.resolve("video.mp4");
    try (RandomAccessFile file = new RandomAccessFile(video.toFile(), "rw")) {
      file.write(Pictures.video(""));
      file.setLength(300_000_000);
    }
    Map<String, String> environment = new HashMap<>(ServerProcess.WITH_ADMIN);
    environment.put("JDK_JAVA_OPTIONS", "-Xmx128m");
    List<String> urls;
    UnpackedPostgres.copyInto(folder.resolve("data"));

    try (ServerProcess server = new ServerProcess(folder, environment)) {
      Client admin = server.client().signIn(TestSite.EMAIL, TestSite.PASSWORD);
      JsonObject large =
          admin
              .upload("/api/admin/media", "video.mp4", HttpRequest.BodyPublishers.ofFile(video))
              .expect(201)
              .json();
      assertThat(
              admin.with("Range", "bytes=-5").get(large.getString("url")).header("Content-Range"))
          .isEqualTo("bytes 299999995-299999999/300000000");
      admin.delete("/api/admin/media/" + large.getString("id")).expect(204);

      JsonObject huge =
          admin.upload("huge.jpg", Pictures.photo(12_000, 8400, 1)).expect(201).json();
      assertThat(huge.getInteger("width")).isEqualTo(12_000);
      urls =
          Unchecked.atOnce(
              6,
              i ->
                  admin
                      .upload("phone.jpg", Pictures.photo(3000 + i, 4000, 6))
                      .expect(201)
                      .json()
                      .getString("url"));
    }

    Map<String, String> bucket =
        Map.of(
            "BROADSHEET_S3_BUCKET",
            "media",
            "BROADSHEET_S3_ENDPOINT",
            s3.endpoint(),
            "BROADSHEET_S3_ACCESS_KEY",
            S3Server.KEY,
            "BROADSHEET_S3_SECRET_KEY",
            S3Server.SECRET,
            "BROADSHEET_S3_SESSION_TOKEN",
            "a/token+=");
    assertThat(
            ServerProcess.run(
                    folder, bucket, "media", "move", "--to", "s3", "--s3-secret-key", "wrong")
                .refusal())
        .contains("403");
    String moved = ServerProcess.run(folder, bucket, "media", "move", "--to", "s3").success();
    assertThat(folder.resolve("data/media")).isEmptyDirectory();
    try (ServerProcess server = new ServerProcess(folder, bucket)) {
      urls.forEach(
          url ->
              assertThat(
                      Pictures.quarters(
                          Pictures.decode(server.client().get(url).expect(200).bytes())))
                  .isEqualTo("RBBB"));
    }
    assertThat(ServerProcess.run(folder, bucket, "media", "move", "--to", "local").success())
        .isEqualTo(moved);
    urls.forEach(url -> assertThat(folder.resolve("data" + url)).exists());
  }
}
