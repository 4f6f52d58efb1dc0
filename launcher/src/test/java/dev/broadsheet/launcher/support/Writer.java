package dev.broadsheet.launcher.support;

import io.vertx.core.json.JsonObject;
import java.util.List;

/** A signed-in client's usual steps, each of which must succeed. Entries are the API's own JSON. */
public record Writer(Client client) {
  public static String path(JsonObject entry) {
    return "/api/admin/content/" + entry.getString("type") + "/" + entry.getString("id");
  }

  public JsonObject draft(String title) {
    return draft(JsonObject.of("title", title));
  }

  public JsonObject draft(JsonObject fields) {
    return create("posts", fields);
  }

  public JsonObject create(String type, JsonObject fields) {
    return client.post("/api/admin/content/" + type, fields).expect(201).json();
  }

  public JsonObject edit(JsonObject entry, JsonObject fields) {
    return client
        .patch(path(entry), fields.copy().put("version", entry.getInteger("version")))
        .expect(200)
        .json();
  }

  public JsonObject publish(JsonObject entry) {
    return client.post(path(entry) + "/publish", JsonObject.of()).expect(200).json();
  }

  public JsonObject published(String title, String body, String... tags) {
    return publish(draft(JsonObject.of("title", title, "body", body, "tags", List.of(tags))));
  }

  public JsonObject publishAt(JsonObject entry, Object time) {
    return client
        .post(path(entry) + "/publish", JsonObject.of("at", time.toString()))
        .expect(200)
        .json();
  }

  public JsonObject unpublish(JsonObject entry) {
    return client.post(path(entry) + "/unpublish").expect(200).json();
  }

  public void delete(JsonObject entry) {
    client.delete(path(entry)).expect(204);
  }

  public JsonObject reread(JsonObject entry) {
    return client.get(path(entry)).expect(200).json();
  }
}
