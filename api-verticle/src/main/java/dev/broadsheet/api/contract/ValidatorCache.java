package dev.broadsheet.api.contract;

import io.vertx.json.schema.JsonSchema;
import io.vertx.json.schema.SchemaRepository;
import io.vertx.json.schema.Validator;
import io.vertx.openapi.contract.OpenAPIContract;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Has a contract make each schema's validator once. The router asks for a new one for every value
 * that it checks, and each copies the index of the whole contract, which was a third of a request's
 * time.
 */
final class ValidatorCache {
  private ValidatorCache() {}

  static OpenAPIContract around(OpenAPIContract contract) {
    SchemaRepository schemas = contract.getSchemaRepository();
    Map<Object, Validator> validators = Collections.synchronizedMap(new IdentityHashMap<>());
    SchemaRepository remembering =
        replacing(
            SchemaRepository.class,
            schemas,
            method ->
                method.getName().equals("validator")
                    && List.of(method.getParameterTypes()).equals(List.of(JsonSchema.class)),
            arguments ->
                validators.computeIfAbsent(
                    arguments[0], schema -> schemas.validator((JsonSchema) schema)));
    return replacing(
        OpenAPIContract.class,
        contract,
        method -> method.getName().equals("getSchemaRepository"),
        arguments -> remembering);
  }

  private static <T> T replacing(
      Class<T> type, T original, Predicate<Method> replaced, Function<Object[], Object> answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                replaced.test(method)
                    ? answer.apply(arguments)
                    : method.invoke(original, arguments)));
  }
}
