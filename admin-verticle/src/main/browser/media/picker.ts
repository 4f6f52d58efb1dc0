/** The dialog in which files are picked from the library, or uploaded. */
import { ask } from "../dialogs";
import { debounced, element, find } from "../dom";
import { clearProblem, showProblem } from "../problems";
import { callSignedIn } from "../session";
import { chooseFiles, type Media, onDrop, thumbnailOf, uploadAll } from "./upload";

interface Wanted {
  /** Without one, any file will do. */
  kind?: Media["kind"];
  several?: boolean;
  /** Whether the writer may answer that the file is somewhere else. */
  orAddress?: boolean;
}

const titles = {
  image: "Choose an image",
  video: "Choose a video",
  audio: "Choose a recording",
  document: "Choose a file",
};
const accepted = {
  image: "image/*,.heic,.heif,.avif",
  video: "video/*",
  audio: "audio/*",
  document: "",
};

let picker: Picker | undefined;

/** Gives none if the dialog was dismissed. */
export function pickFiles(wanted: Wanted): Promise<Media[] | "address"> {
  picker ??= new Picker(find(document, "#picker"));
  return picker.open(wanted);
}

class Picker {
  private picked: Media[] = [];
  private cursor = "";
  private reads = 0;
  private wanted: Wanted = {};

  constructor(private readonly dialog: HTMLDialogElement) {
    find(dialog, "input").addEventListener(
      "input",
      debounced(200, () => void this.list("")),
    );
    this.button("more").addEventListener("click", () => void this.list(this.cursor));
    this.button("address").addEventListener("click", () => dialog.close("address"));
    this.button("done").addEventListener("click", () => dialog.close("done"));
    this.button("upload").addEventListener("click", async () =>
      this.upload(
        await chooseFiles(accepted[this.wanted.kind ?? "document"], Boolean(this.wanted.several)),
      ),
    );
    onDrop(dialog, (files) => void this.upload(files));
  }

  async open(wanted: Wanted): Promise<Media[] | "address"> {
    this.wanted = wanted;
    this.picked = [];
    find(this.dialog, "h2").textContent = wanted.several
      ? "Choose images"
      : titles[wanted.kind ?? "document"];
    find<HTMLInputElement>(this.dialog, "input").value = "";
    find(this.dialog, ".tiles").replaceChildren();
    this.button("address").hidden = !wanted.orAddress;
    this.button("done").hidden = !wanted.several;
    void this.list("");
    const answer = await ask(this.dialog);
    return answer === "address" ? answer : answer ? this.picked : [];
  }

  private button(value: string): HTMLElement {
    return find(this.dialog, `button[value=${value}]`);
  }

  private isPicked(media: Media): boolean {
    return this.picked.some(({ id }) => id === media.id);
  }

  private pick(media: Media): void {
    this.picked = this.isPicked(media)
      ? this.picked.filter(({ id }) => id !== media.id)
      : [...this.picked, media];
    if (!this.wanted.several) {
      this.dialog.close("done");
    }
  }

  private async upload(files: File[]): Promise<void> {
    const { kind, several } = this.wanted;
    const arrived = await uploadAll(files, find(this.dialog, ".uploads"));
    for (const media of several || files.length === 1 ? arrived : []) {
      if ((!kind || media.kind === kind) && !this.isPicked(media)) {
        this.pick(media);
      }
    }
    if (this.dialog.open) {
      await this.list("");
    }
  }

  private async list(cursor: string): Promise<void> {
    const read = ++this.reads;
    const keyword = find<HTMLInputElement>(this.dialog, "input").value;
    const page = await callSignedIn("GET /api/admin/media", {
      query: {
        kind: this.wanted.kind && [this.wanted.kind],
        queryMode: "list",
        pageSize: 30,
        keyword,
        cursor,
      },
    });
    if (!page.ok) {
      showProblem(this.dialog, page.problem);
    } else if (read === this.reads) {
      clearProblem(this.dialog);
      const tiles = find(this.dialog, ".tiles");
      tiles.replaceChildren(
        ...(cursor ? tiles.children : []),
        ...page.value.data.map((media) => this.tile(media)),
      );
      this.cursor = page.value.pagination.nextCursor ?? "";
      this.button("more").hidden = !this.cursor;
      find(this.dialog, "[data-none]").hidden = tiles.childElementCount > 0;
    }
  }

  private tile(media: Media): HTMLElement {
    const image = Object.assign(element("img", ""), {
      loading: "lazy",
      alt: "",
      src: thumbnailOf(media),
    });
    const button = element(
      "button",
      "tile",
      media.kind === "image" ? image : element("span", "sheet-icon", media.kind),
      element("bdi", "", media.name),
    );
    const showState = () => {
      button.ariaPressed = this.wanted.several ? String(this.isPicked(media)) : null;
    };
    showState();
    button.addEventListener("click", () => {
      this.pick(media);
      showState();
    });
    return element("li", "", button);
  }
}
