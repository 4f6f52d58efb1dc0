package dev.broadsheet.launcher.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.S3Server;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.shared.media.MediaKey;
import dev.broadsheet.shared.media.MediaType;
import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Outage;
import dev.broadsheet.shared.storage.FileStore;
import dev.broadsheet.shared.work.Steps;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.httpproxy.HttpProxy;
import io.vertx.httpproxy.ProxyContext;
import io.vertx.httpproxy.ProxyInterceptor;
import io.vertx.httpproxy.ProxyResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class S3Test {
  private static final MediaKey KEY = new MediaKey("a".repeat(32), "file", MediaType.PDF);

  @AutoClose private final S3Server s3 = new S3Server();
  private final Vertx vertx = Vertx.vertx();
  @TempDir Path folder;

  @AfterEach
  void stop() {
    vertx.close().await();
  }

  private Path file() throws IOException {
    return Files.writeString(folder.resolve("file"), "%PDF-bytes");
  }

  /**
   * Answers with the next of the errors, and passes the request on to s3proxy when none is left.
   */
  private FileStore behind(Queue<String> errors) {
    HttpProxy proxy =
        HttpProxy.reverseProxy(vertx.createHttpClient())
            .origin(s3.port(), "127.0.0.1")
            .addInterceptor(
                new ProxyInterceptor() {
                  @Override
                  public Future<ProxyResponse> handleProxyRequest(ProxyContext context) {
                    context.request().setAuthority(context.request().proxiedRequest().authority());
                    return context.sendRequest();
                  }
                });
    int port =
        vertx
            .createHttpServer()
            .requestHandler(
                request -> {
                  String error = errors.poll();
                  if (error == null) {
                    proxy.handle(request);
                  } else if (error.equals("reset")) {
                    request.connection().close();
                  } else {
                    request
                        .response()
                        .setStatusCode(Integer.parseInt(error.substring(0, 3)))
                        .end("<Error><Code>" + error.substring(4) + "</Code></Error>");
                  }
                })
            .listen(0, "127.0.0.1")
            .await()
            .actualPort();
    return S3Server.address(port, "media", S3Server.SECRET).open(vertx);
  }

  @Test
  void passingErrorsAreRetriedAndOthersAreNot() throws IOException {
    Queue<String> errors =
        new ConcurrentLinkedQueue<>(List.of("503 SlowDown", "reset", "400 RequestTimeout"));
    FileStore store = behind(errors);
    Path file = file();
    store.put(KEY, file).await();
    assertThat(store.size(KEY).await()).contains(10L);

    errors.addAll(List.of("403 AccessDenied", "500 InternalError"));
    assertThatThrownBy(() -> store.put(KEY, file).await())
        .isInstanceOf(Outage.class)
        .hasMessageContaining("403 AccessDenied");
    assertThat(errors).hasSize(1);
    errors.addAll(Collections.nCopies(5, "500 InternalError"));
    assertThatThrownBy(() -> store.delete(KEY).await()).hasMessageContaining("500 InternalError");
    assertThat(errors).hasSize(2);
  }

  @Test
  void aWrongSecretOrBucketIsNamed() {
    assertThatThrownBy(
            () -> S3Server.address(s3.port(), "media", "wrong").open(vertx).list().await())
        .hasMessageContaining("SignatureDoesNotMatch");
    assertThatThrownBy(
            () ->
                S3Server.address(s3.port(), "none", S3Server.SECRET)
                    .open(vertx)
                    .delete(KEY)
                    .await())
        .hasMessageContaining("NoSuchBucket");
  }

  @Test
  void aListingGoesOnPastAThousandKeys() throws IOException {
    FileStore store = s3.address().open(vertx);
    Path file = file();
    List<MediaKey> keys =
        IntStream.range(0, 1010).mapToObj(i -> KEY.variant(i, MediaType.PDF)).toList();
    Steps.inTurn(keys, key -> store.put(key, file)).await();
    assertThat(new HashSet<>(store.list().await())).isEqualTo(new HashSet<>(keys));
  }

  @Test
  void whileTheStoreIsDownUploadsSaySoAndLeaveNothing() {
    try (TestSite site = new TestSite(options -> options.store = s3.address()).withAdmin()) {
      s3.close();
      assertThat(
              site.admin()
                  .upload("a.mp4", Pictures.video("frames"))
                  .expect(ErrorCode.UNAVAILABLE)
                  .body())
          .contains("media store");
      assertThat(site.sql("SELECT id FROM media")).isEmpty();
      site.anyone.get(KEY.url()).expect(503);
      site.anyone.get("/").expect(200);
    }
  }
}
