package dev.broadsheet.launcher.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.broadsheet.api.account.PasswordHasher;
import dev.broadsheet.launcher.support.Client;
import dev.broadsheet.launcher.support.Reply;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Unchecked;
import dev.broadsheet.shared.domain.account.AccountOperations;
import dev.broadsheet.shared.domain.operation.Caller;
import dev.broadsheet.shared.domain.problem.ErrorCode;
import dev.broadsheet.shared.domain.text.Secret;
import dev.broadsheet.shared.infra.bus.Bus;
import dev.broadsheet.shared.infra.http.PublicUrl;
import dev.broadsheet.shared.infra.redis.RedisStore;
import io.vertx.redis.client.Command;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LoginTest {
  @AutoClose
  private final TestSite site =
      new TestSite(options -> options.passwordCosts = PasswordHasher.Costs.RECOMMENDED).withAdmin();

  @Test
  void loginSetsACookieThatMeAcceptsUntilLogout() {
    Reply login = site.anyone.login("  Owner@Example.COM ", TestSite.PASSWORD).expect(200);
    assertThat(login.header("Set-Cookie"))
        .startsWith("sid=")
        .contains("; HttpOnly", "; SameSite=Lax", "; Path=/;")
        .doesNotContain("Secure");
    assertThat(login.header("Cache-Control")).isEqualTo("no-store");
    Client user = site.anyone.withCookieOf(login);
    assertThat(login.body()).doesNotContain(user.session());
    assertThat(user.get("/api/me").expect(200).json()).isEqualTo(login.json());
    assertThat(login.json().getJsonObject("user").getString("email")).isEqualTo(TestSite.EMAIL);

    assertThat(user.post("/api/logout").expect(200).header("Set-Cookie"))
        .startsWith("sid=; Max-Age=0");
    user.get("/api/me").expect(ErrorCode.UNAUTHENTICATED);
    user.post("/api/logout").expect(200);
  }

  @Test
  void eachLoginGetsANewIdAndEndsTheOld() {
    Client first = site.admin();
    Client second = first.signIn(TestSite.EMAIL, TestSite.PASSWORD);
    assertThat(second.session()).isNotEqualTo(first.session());
    first.get("/api/me").expect(401);
    second.get("/api/me").expect(200);
  }

  @Test
  void aSessionIsKeptUnderADigestForEightIdleHours() {
    RedisStore redis = site.redis();
    String key = redis.key("session:" + new Secret(site.admin().session()).digest());
    Supplier<Long> secondsLeft = () -> redis.send(Command.TTL, key).await().orElseThrow().toLong();
    assertThat(secondsLeft.get()).isBetween(28_700L, 28_800L);
    assertThat(redis.send(Command.KEYS, "*" + site.admin().session() + "*").await().orElseThrow())
        .isEmpty();

    redis.send(Command.EXPIRE, key, 60).await();
    site.admin().get("/api/me").expect(200);
    assertThat(secondsLeft.get()).isGreaterThan(28_700L);

    redis.send(Command.PEXPIRE, key, 1).await();
    await().until(() -> secondsLeft.get() < 0);
    site.admin().get("/api/me").expect(ErrorCode.UNAUTHENTICATED);
  }

  @Test
  void aSessionWorksOnEveryNodeOfItsSiteAndOnNoOtherSite() {
    try (TestSite node = site.anotherNode();
        TestSite other = TestSite.start()) {
      site.admin().at(node.origin()).get("/api/me").expect(200);
      site.admin().at(other.origin()).get("/api/me").expect(401);
    }
  }

  @Test
  void underHttpsTheCookieIsSecure() {
    try (TestSite secure =
        new TestSite(
            options -> {
              options.database = site.database;
              options.publicUrl = PublicUrl.parse("https://news.example");
            })) {
      Reply login =
          secure
              .anyone
              .with("Origin", "https://news.example")
              .login(TestSite.EMAIL, TestSite.PASSWORD);
      assertThat(login.expect(200).header("Set-Cookie")).endsWith("; Secure");
    }
  }

  @Test
  void anUnknownAddressAndAWrongPasswordAnswerAlike() {
    Client client = site.anyone.with("X-Request-Id", "same");
    Reply wrong =
        client.login(TestSite.EMAIL, "not the password").expect(ErrorCode.INVALID_CREDENTIALS);
    assertThat(client.login("nobody@example.com", TestSite.PASSWORD).body())
        .isEqualTo(wrong.body());
    assertThat(wrong.header("Set-Cookie")).isNull();
    assertThat(site.sql("SELECT password_hash FROM users").get(0))
        .startsWith("$argon2id$v=19$m=19456,t=2,p=1$");
  }

  @Test
  void guessingIsLimitedAcrossNodesAlsoInABurstAndWithForgedAddresses() {
    try (TestSite node = site.anotherNode()) {
      List<Integer> statuses =
          Unchecked.atOnce(
              16,
              i ->
                  (i % 2 == 0 ? site.anyone : node.anyone.at(TestSite.origin(node.listeners.api())))
                      .with("X-Forwarded-For", "192.0.2." + i)
                      .with("X-Broadsheet-Relayed", "guess 192.0.2." + i)
                      .login(TestSite.EMAIL, "guess " + i)
                      .status());
      assertThat(statuses).filteredOn(status -> status == 401).hasSize(10);
      assertThat(statuses).filteredOn(status -> status == 429).hasSize(6);
    }
    Reply limited =
        site.anyone.login(TestSite.EMAIL, TestSite.PASSWORD).expect(ErrorCode.RATE_LIMITED);
    assertThat(Integer.parseInt(limited.header("Retry-After"))).isBetween(1, 900);
    assertThat(limited.json().getBoolean("retryable")).isTrue();

    Caller elsewhere = new Caller("id", "192.0.2.1", null);
    AccountOperations.Credentials right =
        new AccountOperations.Credentials(TestSite.EMAIL, new Secret(TestSite.PASSWORD), null);
    assertThat(
            new Bus(site.server.vertx())
                .call(AccountOperations.LOGIN, elsewhere, right)
                .await()
                .me()
                .ok())
        .isTrue();
  }

  @Test
  void loginsThatSucceedAreNotCounted() {
    for (int i = 0; i < 12; i++) {
      site.anyone.login(TestSite.EMAIL, TestSite.PASSWORD).expect(200);
    }
  }
}
