package dev.broadsheet.launcher.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.api.contract.Contract;
import dev.broadsheet.launcher.support.Client;
import dev.broadsheet.launcher.support.ContractCheck;
import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.Reply;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Writer;
import dev.broadsheet.shared.domain.access.Role;
import dev.broadsheet.shared.domain.operation.Caller;
import dev.broadsheet.shared.domain.operation.Nothing;
import dev.broadsheet.shared.domain.problem.ErrorCode;
import dev.broadsheet.shared.domain.text.Secret;
import dev.broadsheet.shared.infra.bus.Envelope;
import io.vertx.core.json.JsonObject;
import io.vertx.openapi.contract.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Every signed-in operation of the contract, against every role, on one's own things and on
 * another's.
 */
class MatrixTest {
  /** The least role that may call each operation. One that is missing here fails the test. */
  private static final Map<Role, String> LEAST =
      Map.of(
          Role.CONTRIBUTOR,
          """
      getMe editProfile uploadPicture changeEmail changePassword listSessions endSession endOtherSessions beginTwoFactor
      confirmTwoFactor renewRecoveryCodes disableTwoFactor listTokens createToken revokeToken listEntries listAllEntries
      getEntry createEntry editEntry deleteEntry changeEntries createPreviewLink renderBody listRevisions getRevision
      restoreRevision listBin emptyBin purgeEntry restoreEntry listTags reportBrowserError
      checkBody describeLink getTag listPreviewLinks revokePreviewLink revokePreviewLinks
      """,
          Role.AUTHOR,
          "publishEntry unpublishEntry listMedia getLibraryMedia uploadMedia editMedia deleteMedia getMediaUsage",
          Role.EDITOR,
          "createTag editTag mergeTag deleteTag listAuthors",
          Role.ADMIN,
          """
      getSettings editSettings listRedirects createRedirect editRedirect deleteRedirect listUsers getUser createUser
      editUser deleteUser createPasswordLink disableUserTwoFactor listAudit
                listImports getImport startImport listWebhooks getWebhook createWebhook editWebhook deleteWebhook listDeliveries
      resendDelivery
      listJobs retryJob discardJob
      """);

  @AutoClose private static final TestSite SITE = TestSite.start();
  private static final Map<Role, Client> USERS =
      Arrays.stream(Role.values())
          .collect(Collectors.toMap(role -> role, role -> SITE.user(role.keyword(), role)));

  private static Stream<Operation> operations() {
    return ContractCheck.CONTRACT.operations().stream().filter(Contract::needsSession);
  }

  private static Role leastFor(Operation operation) {
    return LEAST.keySet().stream()
        .filter(role -> List.of(LEAST.get(role).split("\\s+")).contains(operation.getOperationId()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("Who may call " + operation.getOperationId() + "?"));
  }

  private static Reply call(Client client, Operation operation, String id, String body) {
    return call(client, operation, id, id, body);
  }

  private static Reply call(
      Client client, Operation operation, String id, String link, String body) {
    String path =
        "/api"
            + operation
                .getOpenAPIPath()
                .replace("{type}", "posts")
                .replace("{revision}", "1")
                .replace("{link}", link)
                .replaceAll("\\{\\w+}", id);
    return client.send(
        operation.getHttpMethod().name(), path, operation.getRequestBody() == null ? null : body);
  }

  @TestFactory
  Stream<DynamicTest> eachRoleGetsExactlyItsOperationsOverHttpAndTheBus() {
    return operations()
        .flatMap(
            operation ->
                Arrays.stream(Role.values())
                    .map(
                        role ->
                            DynamicTest.dynamicTest(
                                role + " " + operation.getOperationId(),
                                () -> {
                                  boolean allowed = role.compareTo(leastFor(operation)) <= 0;
                                  Reply reply =
                                      call(
                                          USERS.get(role),
                                          operation,
                                          UUID.randomUUID().toString(),
                                          "{}");
                                  assertThat(reply.status())
                                      .as(reply::body)
                                      .isLessThan(500)
                                      .isNotEqualTo(401)
                                      .matches(status -> (status != 403) == allowed);
                                  if (!allowed) {
                                    Envelope.Call call =
                                        new Envelope.Call(
                                            new Caller(
                                                "id",
                                                "local",
                                                new Secret(USERS.get(role).session())),
                                            Nothing.NOTHING);
                                    Object answer =
                                        SITE.server
                                            .vertx()
                                            .eventBus()
                                            .request(
                                                "broadsheet." + operation.getOperationId(), call)
                                            .await()
                                            .body();
                                    assertThat(((Envelope.Refused) answer).problem().code())
                                        .isEqualTo(ErrorCode.FORBIDDEN);
                                  }
                                })));
  }

  @TestFactory
  Stream<DynamicTest> onlyEditorsReachAnothersEntryRevisionOrFile() {
    return operations()
        .filter(
            operation ->
                operation
                    .getOpenAPIPath()
                    .matches("/admin/(content/\\{type}/(\\{id}|bulk)|bin/\\{id}|media/\\{id}).*"))
        .flatMap(
            operation ->
                Arrays.stream(Role.values())
                    .filter(role -> role.compareTo(leastFor(operation)) <= 0)
                    .map(
                        role ->
                            DynamicTest.dynamicTest(
                                role + " " + operation.getOperationId(),
                                () -> {
                                  assertThat(
                                          tryOn(USERS.get(role), operation, USERS.get(role))
                                              .status())
                                      .as("on their own")
                                      .isBetween(200, 204);
                                  assertThat(
                                          tryOn(USERS.get(role), operation, SITE.admin()).status())
                                      .as("on another's")
                                      .matches(
                                          status ->
                                              role.compareTo(Role.EDITOR) <= 0
                                                  ? status < 300
                                                  : status == 403);
                                })));
  }

  private static Reply tryOn(Client client, Operation operation, Client owner) {
    String path = operation.getOpenAPIPath();
    JsonObject thing =
        path.contains("media")
            ? owner.upload("a.mp4", Pictures.video(UUID.randomUUID().toString())).expect(201).json()
            : new Writer(owner).draft("Theirs");
    if (path.contains("bin")) {
      new Writer(owner).delete(thing);
    }
    String id = thing.getString("id");
    return call(
        client,
        operation,
        id,
        path.endsWith("{link}")
            ? owner.post(Writer.path(thing) + "/preview").json().getString("id")
            : id,
        path.endsWith("bulk")
            ? JsonObject.of("action", "delete", "ids", List.of(id)).encode()
            : operation.getOperationId().equals("editEntry") ? "{\"version\": 1}" : "{}");
  }

  @Test
  void listsShowAuthorsOnlyTheirOwnAndTheirBinIsTheirs() {
    SITE.writer().delete(SITE.writer().draft("Private matter"));
    SITE.writer().draft("Private matter");
    SITE.admin().upload("private.mp4", Pictures.video("private")).expect(201);
    Client author = USERS.get(Role.AUTHOR);
    for (String path :
        List.of(
            "/api/admin/content",
            "/api/admin/content/posts?keyword=private",
            "/api/admin/bin",
            "/api/admin/media",
            "/admin",
            "/admin/bin")) {
      assertThat(author.get(path).expect(200).body())
          .as(path)
          .doesNotContain("Private matter", "private.mp4");
    }
    author.delete("/api/admin/bin").expect(200);
    assertThat(USERS.get(Role.EDITOR).get("/api/admin/bin?keyword=private").each("title"))
        .containsExactly("Private matter");
    assertThat(author.get("/admin").html().select(".menu a").eachText())
        .contains("Posts", "Media")
        .doesNotContain("Users", "Settings", "Tags");
    author.get("/admin/users").expect(403);
  }

  @Test
  void aContributorCannotGetAnythingPublished() {
    Client contributor = USERS.get(Role.CONTRIBUTOR);
    JsonObject entry = new Writer(contributor).draft("Submitted");
    JsonObject ids = JsonObject.of("ids", List.of(entry.getString("id")));
    contributor
        .post("/api/admin/content/posts/bulk", ids.copy().put("action", "publish"))
        .expect(403);
    contributor
        .patch(
            Writer.path(entry),
            JsonObject.of("version", 1, "authors", List.of(SITE.admin().userId())))
        .expect(403);
    contributor
        .post("/api/admin/content/posts", JsonObject.of("authors", List.of(SITE.admin().userId())))
        .expect(403);
    contributor.patch("/api/me", JsonObject.of("role", "admin")).expect(422);

    for (String time : List.of("2999-01-01T00:00:00Z", "2020-01-01T00:00:00Z")) {
      SITE.writer().publishAt(entry, time);
      contributor.get(Writer.path(entry)).expect(200);
      contributor
          .patch(Writer.path(entry), JsonObject.of("version", 1, "body", "swapped"))
          .expect(403);
      contributor.post(Writer.path(entry) + "/revisions/1/restore").expect(403);
      contributor
          .post("/api/admin/content/posts/bulk", ids.copy().put("action", "delete"))
          .expect(403);
      contributor.delete(Writer.path(entry)).expect(403);
    }
  }
}
