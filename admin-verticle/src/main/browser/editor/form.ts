/** Everything that can be typed on the editor's page. */
import { find } from "../dom";
import { ImageField } from "../media/image-field";
import { AuthorField } from "./author-field";
import { Body } from "./body";
import type { Fields } from "./entry";
import { Props } from "./props/props";
import { TagField } from "./tag-field";

const lines = ["title", "excerpt", "seoTitle", "seoDescription"] as const;

export class EntryForm {
  onChange = (): void => {};
  readonly props: Props;
  private readonly body: Body;
  private readonly tags: TagField;
  private readonly cover: ImageField;
  private readonly authors: AuthorField;
  private typedSlug: string | undefined;
  private savedSlug = "";

  constructor(private readonly root: HTMLElement) {
    this.body = new Body(root, () => this.onChange());
    this.tags = new TagField(root, () => this.onChange());
    this.authors = new AuthorField(find(root, "#authors-field"), root.dataset.user ?? "", () =>
      this.onChange(),
    );
    this.cover = new ImageField(find(root, "[data-image]"));
    this.props = new Props(root, () => this.onChange());
    for (const name of [...lines, "cover"]) {
      this.field(name).addEventListener("input", () => this.onChange());
    }
    this.field("slug").addEventListener("input", () => {
      this.typedSlug = this.field("slug").value;
      this.onChange();
    });
    this.enhanceTitle(this.field("title"));
    find<HTMLFieldSetElement>(root, "#heading").disabled = false;

    find(root, "#toggle-panel").addEventListener("click", () =>
      this.showPanel(find(root, "#panel").hidden === true),
    );
    find(root, "#panel").addEventListener("keydown", ({ key }) => {
      if (key === "Escape") {
        this.showPanel(false);
        find(root, "#toggle-panel").focus();
      }
    });
  }

  read(): Fields {
    return {
      title: this.field("title").value,
      slug: this.typedSlug,
      ...this.body.read(),
      excerpt: this.field("excerpt").value,
      seoTitle: this.field("seoTitle").value,
      seoDescription: this.field("seoDescription").value,
      tags: this.tags.read(),
      cover: this.cover.read(),
      authors: this.authors.read(),
      fields: this.props.read(),
    };
  }

  choosesAuthors(): boolean {
    return !find(this.root, "#authors-field").hidden;
  }

  load(fields: Fields): void {
    for (const name of lines) {
      this.field(name).value = fields[name];
    }
    this.typedSlug = fields.slug;
    this.field("slug").value = fields.slug ?? this.savedSlug;
    this.tags.load(fields.tags);
    this.authors.load(fields.authors);
    this.props.load(fields.fields);
    void this.cover.load(fields.cover);
    this.body.load(fields.format, fields.body);
    this.fitTitle();
    if (!fields.title && !fields.body) {
      this.field("title").focus();
    }
  }

  /** Shows the slug that the server settled on, unless the writer has typed on since it was sent. */
  showSlug(saved: string, sent: string | undefined): void {
    this.savedSlug = saved;
    if (sent === this.typedSlug && document.activeElement !== this.field("slug")) {
      this.field("slug").value = saved;
    }
  }

  showPanel(open: boolean): void {
    find(this.root, "#panel").hidden = !open;
    this.root.classList.toggle("with-panel", open);
    find(this.root, "#toggle-panel").ariaExpanded = String(open);
    this.fitTitle();
    if (open) {
      find(this.root, "#panel :is([aria-invalid], #slug)").focus();
    }
  }

  private field(name: string): HTMLInputElement {
    return find(this.root, `[name=${name}]`);
  }

  private enhanceTitle(title: HTMLElement): void {
    title.addEventListener("input", () => this.fitTitle());
    addEventListener("resize", () => this.fitTitle());
    title.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) {
        event.preventDefault();
        this.body.focus();
      }
    });
  }

  private fitTitle(): void {
    const title = this.field("title");
    title.style.height = "0";
    title.style.height = `${title.scrollHeight}px`;
  }
}
