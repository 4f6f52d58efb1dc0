/** A file that readers download. */
import type { DOMOutputSpec } from "@tiptap/pm/model";
import { describeFile } from "../attachments";
import { attributeOf, defineCard, hint, textOf, when } from "./card";
import { chooseFile, mayUpload } from "./library";

interface Download {
  href: string | null;
  title: string;
  details: string;
}

const write = ({ href, title, details }: Download): DOMOutputSpec => [
  "p",
  { class: "card-file" },
  ["a", { href }, title || "Download"],
  ...(details ? [" "] : []),
  ...when(details, ["small", details]),
];

export const FileCard = defineCard<Download>({
  name: "file",
  label: "File",
  selector: "p.card-file",
  defaults: { href: null, title: "", details: "" },
  read: (card) => ({
    href: attributeOf(card, "a", "href"),
    title: textOf(card, "a"),
    details: textOf(card, "small"),
  }),
  write,
  show: (file) => (file.href ? write(file) : ["p", hint("Choose a file, or give its address.")]),
  isBlank: ({ href, title, details }) => !href && !title && !details,
  controls: (make) => [
    mayUpload &&
      make.button("Choose…", async () => {
        const file = await chooseFile();
        if (file) {
          make.card.change({ href: file.url, title: file.name, details: describeFile(file) });
        }
      }),
    make.text("Name", "title"),
    make.text("Details", "details"),
    make.address("Address of the file", "href"),
  ],
});
