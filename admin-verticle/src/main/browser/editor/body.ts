/** The text of an entry, in the visual editor or as source. Until it is edited, it is as it was loaded. */
import { call } from "../api";
import { confirmed } from "../dialogs";
import { find, throttled } from "../dom";
import { onDrop } from "../media/upload";
import { showProblem } from "../problems";
import { callSignedIn } from "../session";
import { highlightAll } from "../site/highlight";
import type { Format } from "./entry";
import { tidyConverted } from "./from-markdown";
import { forDisplay } from "./inert-html";
import { SourceEditor } from "./source";
import { toMarkdown } from "./to-markdown";
import { VisualEditor } from "./visual/editor";
import { countWords } from "./word-count";

type Mode = Format | "visual";

export class Body {
  private mode: Mode = "visual";
  /** Undefined after an edit, until the text is next asked for. */
  private text: string | undefined = "";
  private renders = 0;
  private readonly visual: VisualEditor;
  private readonly source: SourceEditor;
  private readonly select: HTMLSelectElement;

  constructor(
    private readonly root: HTMLElement,
    private readonly onChange: () => void,
  ) {
    const refresh = throttled(400, () => void this.refresh());
    const edited = () => {
      this.text = undefined;
      refresh();
      onChange();
    };
    this.visual = new VisualEditor(root, edited);
    this.source = new SourceEditor(find(root, "#code"), edited);
    onDrop(root, (files) => (this.mode === "visual" ? this.visual : this.source).attach(files));
    this.select = find(root, "#mode");
    this.select.addEventListener("change", () => void this.switchTo(this.select.value as Mode));
  }

  read(): { format: Format; body: string } {
    this.text ??= this.mode === "visual" ? this.visual.read() : this.source.read();
    return { format: this.mode === "markdown" ? "markdown" : "html", body: this.text };
  }

  load(format: Format, text: string): void {
    this.show(format === "html" && this.mode !== "html" ? "visual" : format, text);
  }

  focus(): void {
    (this.mode === "visual" ? this.visual : this.source).focus();
  }

  private show(mode: Mode, text: string): void {
    this.mode = mode;
    this.select.value = mode;
    this.root.dataset.mode = mode;
    find(this.root, "#visual").hidden = mode !== "visual";
    find(this.root, "#toolbar").hidden = mode !== "visual";
    find(this.root, "#source").hidden = mode === "visual";
    if (mode === "visual") {
      this.visual.load(text);
    } else {
      this.source.load(mode, text);
    }
    this.text = text;
    void this.refresh();
  }

  private async switchTo(mode: Mode): Promise<void> {
    const { format, body } = this.read();
    const converts = (mode === "markdown") !== (format === "markdown") && body.trim() !== "";
    const text = converts ? await this.convert(format, body) : body;
    if (text === undefined || this.read().body !== body) {
      this.select.value = this.mode;
      return;
    }
    this.show(mode, text);
    this.onChange();
  }

  private async convert(format: Format, body: string): Promise<string | undefined> {
    const target =
      format === "html"
        ? "Markdown. What Markdown cannot say stays HTML"
        : "HTML. Task lists and tables stay HTML if you convert it back, and unused footnotes are dropped";
    if (
      !(await confirmed(
        `This rewrites the text as ${target}. The history keeps the earlier form.`,
        "Convert",
      ))
    ) {
      return undefined;
    }
    if (format === "html") {
      return toMarkdown(body);
    }
    const result = await callSignedIn("POST /api/admin/render", {
      body: { format, body, sanitize: false },
    });
    if (!result.ok) {
      showProblem(this.root, result.problem);
    }
    return result.ok ? tidyConverted(result.value.html) : undefined;
  }

  /** The server renders the live preview, so it shows exactly what readers will get. */
  private async refresh(): Promise<void> {
    const render = ++this.renders;
    if (this.mode === "visual") {
      this.showCount(this.visual.words());
      return;
    }
    const result = await call("POST /api/admin/render", { body: this.read() });
    if (result.ok && render === this.renders) {
      const preview = find(this.root, "#rendered");
      preview.replaceChildren(forDisplay(result.value.html));
      highlightAll(preview);
      this.showCount(countWords(preview.textContent));
    }
  }

  private showCount(words: number): void {
    find(this.root, "#word-count").textContent =
      words === 1 ? "1 word" : `${words.toLocaleString("en")} words`;
  }
}
