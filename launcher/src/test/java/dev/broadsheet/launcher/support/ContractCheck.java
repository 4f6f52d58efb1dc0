package dev.broadsheet.launcher.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.api.http.Contract;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.openapi.contract.OpenAPIContract;
import io.vertx.openapi.contract.Operation;
import io.vertx.openapi.validation.ResponseValidator;
import io.vertx.openapi.validation.ValidatableResponse;
import io.vertx.openapi.validation.ValidatorException;
import java.util.Comparator;
import java.util.Optional;

/** Holds every API reply that a test sees against the contract. */
public final class ContractCheck {
  private static final Vertx VERTX = Vertx.vertx(new VertxOptions().setUseDaemonThread(true));
  public static final OpenAPIContract CONTRACT = Contract.load(VERTX).await();
  private static final ResponseValidator VALIDATOR = ResponseValidator.create(VERTX, CONTRACT);

  private ContractCheck() {}

  static void check(String method, String path, Reply reply) {
    Optional<Operation> operation =
        CONTRACT.operations().stream()
            .filter(candidate -> candidate.getHttpMethod().name().equals(method))
            .filter(
                candidate ->
                    path.matches(
                        Contract.BASE
                            + candidate.getOpenAPIPath().replaceAll("\\{\\w+}", "[^/]+")
                            + "/?"))
            .min(
                Comparator.comparingLong(
                    candidate -> candidate.getOpenAPIPath().chars().filter(c -> c == '{').count()));
    if (operation.isEmpty()) {
      assertThat(reply.status())
          .as("a request outside the contract: %s %s", method, path)
          .isGreaterThanOrEqualTo(400);
    }
    ValidatableResponse response =
        reply.body().isEmpty()
            ? ValidatableResponse.create(reply.status())
            : ValidatableResponse.create(
                reply.status(), Buffer.buffer(reply.body()), reply.header("Content-Type"));
    try {
      // Every operation declares the same problem, so any one stands in for a request outside the
      // contract.
      VALIDATOR.validate(response, operation.map(Operation::getOperationId).orElse("me")).await();
    } catch (ValidatorException e) {
      throw new AssertionError(
          "The reply to " + method + " " + path + " breaks the contract: " + reply.body(), e);
    }
  }
}
