package dev.broadsheet.launcher.browser;

import com.microsoft.playwright.Page;
import dev.broadsheet.launcher.support.AdminTab;
import dev.broadsheet.launcher.support.Writer;
import io.vertx.core.json.JsonObject;
import java.util.Map;

/** The editor with one entry, and the steps that its tests share. */
record EditorPage(AdminTab desk, Writer writer, JsonObject entry) {
  private static final String PASTE =
      """
      (text, flavours) => {
        const clipboardData = new DataTransfer();
        Object.entries(flavours).forEach(([type, data]) => clipboardData.setData(type, data));
        text.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      }
      """;

  /** With the cursor at the start of the text. */
  static EditorPage open(AdminTab desk, Writer writer, String html) {
    JsonObject entry =
        writer.draft(JsonObject.of("title", "Story", "format", "html", "body", html));
    desk.edit(entry).field("Title").press("Enter");
    return new EditorPage(desk, writer, entry);
  }

  Page page() {
    return desk.page();
  }

  EditorPage type(String text) {
    page().keyboard().type(text);
    return this;
  }

  /** The editor learns of a moved cursor only by an event, so each key waits for a frame. */
  EditorPage keys(String... keys) {
    for (String key : keys) {
      page().keyboard().press(key);
      page().evaluate("() => new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
    }
    return this;
  }

  /** The clipboard has the content in each of these media types. */
  EditorPage paste(Map<String, String> flavours) {
    desk.field("Text").evaluate(PASTE, flavours);
    return this;
  }

  EditorPage waitFor(String selector) {
    page().locator(selector).first().waitFor();
    return this;
  }

  String saved() {
    page().keyboard().press("Control+s");
    desk.waitUntilSaved();
    return writer.reread(entry).getString("body");
  }
}
