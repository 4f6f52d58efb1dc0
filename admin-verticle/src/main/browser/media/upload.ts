/** Sends files to the library, each with a line that shows its progress or its problem. */
import type { Problem, Result } from "../api";
import { element } from "../dom";
import { hasEnded, signInAgain } from "../session";

export interface Media {
  id: string;
  name: string;
  kind: "image" | "video" | "audio" | "document";
  url: string;
  alt: string;
  caption: string;
  variants: { url: string }[];
}

export const thumbnailOf = (media: Media): string => media.variants[0]?.url ?? media.url;

/** Browsers open about six connections to a host, and saving needs one too. */
const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve(), Promise.resolve()];
let sent = 0;
let running = 0;

addEventListener("beforeunload", (event) => running > 0 && event.preventDefault());

/** Gives the files that arrived, in their order. */
export async function uploadAll(
  files: File[],
  list: HTMLElement,
  path = "/api/admin/media",
): Promise<Media[]> {
  running++;
  const results = await Promise.all(files.map((file) => upload(file, list, path)));
  running--;
  return results.filter((media) => media !== undefined);
}

export function chooseFiles(accept: string, multiple: boolean): Promise<File[]> {
  const input = Object.assign(element("input", ""), { type: "file", accept, multiple });
  input.click();
  return new Promise((resolve) =>
    input.addEventListener("change", () => resolve([...(input.files ?? [])])),
  );
}

export function onDrop(zone: HTMLElement, take: (files: File[]) => void): void {
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    zone.addEventListener(type, (event) => {
      if (event.dataTransfer?.types.includes("Files")) {
        zone.classList.toggle("dropping", type === "dragover");
        // The editor's text takes what is dropped on it.
        if (type === "drop" && !event.defaultPrevented) {
          take([...event.dataTransfer.files]);
        }
        event.preventDefault();
      }
    });
  }
}

async function upload(file: File, list: HTMLElement, path: string): Promise<Media | undefined> {
  const bar = element("progress", "");
  bar.value = 0;
  bar.ariaLabel = `Uploading ${file.name}`;
  const line = element("li", "", element("bdi", "", file.name), bar);
  list.append(line);

  const lane = sent++ % lanes.length;
  const first = Promise.resolve(lanes[lane]).then(() => send(file, bar, path));
  lanes[lane] = first;
  const result =
    hasEnded(await first) && (await signInAgain()) ? await send(file, bar, path) : await first;
  if (result.ok) {
    line.remove();
    return result.value;
  }
  const { detail, code, requestId } = result.problem;
  const dismiss = element("button", "quiet", "Dismiss");
  dismiss.addEventListener("click", () => line.remove());
  bar.replaceWith(
    element("span", "danger", `${detail} `, element("small", "", [code, requestId].join(" "))),
    dismiss,
  );
  return undefined;
}

function send(file: File, bar: HTMLProgressElement, path: string): Promise<Result<Media>> {
  const form = new FormData();
  form.append("file", file);
  return sendForm(path, form, bar);
}

/** Unlike fetch, XMLHttpRequest tells how much has been sent. */
export function sendForm<T>(
  path: string,
  form: FormData,
  bar: HTMLProgressElement,
): Promise<Result<T>> {
  const request = new XMLHttpRequest();
  request.upload.addEventListener("progress", ({ loaded, total }) => {
    bar.value = loaded / total;
  });
  // The server is now making the variants.
  request.upload.addEventListener("load", () => bar.removeAttribute("value"));
  request.open("POST", path);
  request.setRequestHeader("Accept-Language", "en");
  request.responseType = "json";
  request.send(form);
  const lost: Problem = {
    code: "NO_ANSWER",
    detail: "The upload was interrupted. Try again.",
    retryable: true,
  };
  return new Promise((resolve) =>
    request.addEventListener("loadend", () =>
      resolve(
        [200, 201].includes(request.status)
          ? { ok: true, value: request.response }
          : { ok: false, problem: request.response ?? lost },
      ),
    ),
  );
}
