/** Pasted pictures that have no address on the web: uploaded, or else marked as missing. */
import type { Editor } from "@tiptap/core";
import { attach } from "../attachments";
import { mayUpload } from "../cards/library";
import { allOfType } from "../visual/positions";
import { picturesInRtf } from "./rtf";

/** By the number that their cards have meanwhile. */
type Pictures = Map<string, Blob | Promise<Blob | undefined>>;

let count = 0;

/** Takes their `src` away, and gives those whose bytes are known a number in `data-upload`. */
export function takePictures(content: ParentNode, html: string, rtf: string): Pictures {
  const local = [...content.querySelectorAll("img")].filter(
    (image) => !/^(?:https?:)?\//i.test(image.getAttribute("src") ?? ""),
  );
  const files = local.filter((image) => /^file:/i.test(image.getAttribute("src") ?? ""));
  const fromRtf = matchWithRtf(files, html, rtf);
  const found: Pictures = new Map();
  for (const image of local) {
    const address = image.getAttribute("src") ?? "";
    const bytes = fromRtf.get(image) ?? fromDataAddress(address) ?? fromBlobAddress(address);
    image.removeAttribute("src");
    if (bytes && mayUpload) {
      image.dataset.upload = String(++count);
      found.set(image.dataset.upload, bytes);
    }
  }
  return found;
}

/** Only their order says which is which. In doubt none is taken, since a wrong picture is worse. */
function matchWithRtf(
  images: Element[],
  html: string,
  rtf: string,
): Map<Element, Blob | undefined> {
  const pictures = images.length > 0 ? picturesInRtf(rtf) : [];
  const withPicture = new Set(
    [
      ...html.matchAll(
        /<v:shape\s[^>]*?\bid="([^"]+)"[^>]*>\s*(?:<v:(?!shape)[^>]*>\s*)*?<v:imagedata/g,
      ),
    ].map(([, id]) => id),
  );
  // A drawing has an image in the HTML, and none in the RTF.
  const photos = images.filter((image) => withPicture.has(image.getAttribute("v:shapes") ?? ""));
  // A floating picture can be followed by an empty one that anchors it.
  for (const candidates of [pictures, pictures.filter(Boolean)]) {
    const matching = [images, photos].find((list) => list.length === candidates.length);
    if (matching) {
      return new Map(matching.map((image, index) => [image, candidates[index]]));
    }
  }
  return new Map();
}

/** Safari gives Word's pictures addresses in the browser's own memory. */
function fromBlobAddress(address: string): Promise<Blob | undefined> | undefined {
  return address.startsWith("blob:")
    ? fetch(address).then(
        (reply) => reply.blob(),
        () => undefined,
      )
    : undefined;
}

function fromDataAddress(address: string): Blob | undefined {
  const [, type, options = "", data = ""] =
    /^data:(image\/[\w.+-]+)([^,]*),(.+)$/is.exec(address) ?? [];
  try {
    const text = decodeURIComponent(data);
    const bytes = /base64/i.test(options)
      ? Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))
      : text;
    return type ? new Blob([bytes], { type }) : undefined;
  } catch {
    // It is damaged, and so missing.
    return undefined;
  }
}

/** Uploads those that made it into the text, and puts each into its card. */
export function uploadPictures(editor: Editor, pictures: Pictures): void {
  const cardsOf = (upload: string) =>
    allOfType(editor.state.doc, "figure").filter(({ node }) => node.attrs.upload === upload);
  pictures.forEach(async (source, upload) => {
    if (cardsOf(upload).length === 0) {
      return;
    }
    const bytes = await source;
    const name = `pasted.${bytes?.type.replace(/^image\/|\+.*/g, "")}`;
    const [media] = await attach(bytes ? [new File([bytes], name, { type: bytes.type })] : []);
    const { tr } = editor.state;
    for (const { position } of cardsOf(upload)) {
      tr.setNodeAttribute(position, "src", media?.url ?? null).setNodeAttribute(
        position,
        "upload",
        null,
      );
    }
    // Undo then takes back the whole paste in one step.
    editor.view.dispatch(tr.setMeta("addToHistory", false));
  });
}
