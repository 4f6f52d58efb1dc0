package dev.broadsheet.launcher.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.importing.TestImports;
import dev.broadsheet.launcher.support.Backends;
import dev.broadsheet.launcher.support.Client;
import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.ServerProcess;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.infra.files.Spool;
import dev.broadsheet.transfer.input.FileTree;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, without a UTF-8 locale, on a system that clears its temporary folder. */
class BareSystemIT {
  @TempDir Path folder;

  private static void deleteFolder(Path folder) throws IOException {
    new Spool.Place(folder.resolve("any")).close();
  }

  @Test
  void uploadsGoOnAndNamesSurviveAnExport() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Map<String, String> environment =
        ServerProcess.on(Backends.migratedDatabase(), Backends.redis());
    environment.put("LC_ALL", "C");
    // These come after the options of the command line.
    environment.put("_JAVA_OPTIONS", "-Djava.io.tmpdir=" + temporary);
    String url;
    try (ServerProcess server = new ServerProcess(folder, environment)) {
      Client admin = server.client().signIn(TestSite.EMAIL, TestSite.PASSWORD);
      url = admin.upload("한글 파일.wav", "RIFF....WAVE".getBytes(UTF_8)).json().getString("url");
      admin.upload("before.jpg", Pictures.photo(600, 400, 1)).expect(201);
      deleteFolder(temporary);
      admin.upload("사진.jpg", Pictures.photo(600, 401, 1)).expect(201);
      deleteFolder(folder.resolve("data/programs"));
      deleteFolder(folder.resolve("data/incoming"));
      JsonObject after = admin.upload("after.jpg", Pictures.photo(600, 402, 1)).expect(201).json();
      assertThat(after.getString("webpSrcset")).isNotEmpty();
      admin.get("/admin/media").expect(200);
    }

    environment.remove("_JAVA_OPTIONS");
    ServerProcess.run(folder, environment, "export", "out").success();
    assertThat(new FileTree(folder.resolve("out")).file(Escapes.decode(url))).isPresent();
    try (TestSite other = TestSite.start()) {
      assertThat(new TestImports(other).from(folder.resolve("out")).warnings()).isEmpty();
      assertThat(other.admin().get("/api/admin/media?keyword=파일").each("url")).containsExactly(url);
      assertThat(other.anyone.get(url).expect(200).body()).isEqualTo("RIFF....WAVE");
    }
  }
}
