/** Choosing a card's files. */
import { ask, fill } from "../../dialogs";
import { find } from "../../dom";
import { pickFiles } from "../../media/picker";
import type { Media } from "../../media/upload";
import { asAddress, noAddress } from "../address";

export const mayUpload = !document.querySelector("[data-no-uploads]");

export interface Chosen {
  src: string;
  alt: string;
  caption: string;
}

export async function chooseFile(kind?: Media["kind"]): Promise<Media | undefined> {
  const picked = await pickFiles({ kind });
  return picked === "address" ? undefined : picked[0];
}

/** From the library, or by an address. */
export async function chooseImages(several: boolean): Promise<Chosen[]> {
  const picked = mayUpload
    ? await pickFiles({ kind: "image", several, orAddress: true })
    : "address";
  return picked === "address"
    ? askForAddress()
    : picked.map(({ url, alt, caption }) => ({ src: url, alt, caption }));
}

async function askForAddress(): Promise<Chosen[]> {
  const dialog = find<HTMLDialogElement>(document, "#image");
  const form = fill(dialog, {});
  const address = find<HTMLInputElement>(form, "[name=src]");
  find<HTMLButtonElement>(form, ".primary").value = "apply";
  address.oninput = () => address.setCustomValidity(asAddress(address.value) ? "" : noAddress);
  const src = (await ask(dialog)) && asAddress(address.value);
  return src ? [{ src, alt: find<HTMLInputElement>(form, "[name=alt]").value, caption: "" }] : [];
}
