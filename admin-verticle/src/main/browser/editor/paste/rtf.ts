/** The pictures in RTF, which is where Word puts the bytes that its HTML only names. */

/** These repeat a picture for older programs, or are no part of the text. */
const skipped =
  /^(?:nonshppict|shprslt|listpicture|listtable|header[lrf]?|footer[lrf]?|themedata|datastore|objdata|annotation)$/;
const types: Record<string, string> = { pngblip: "image/png", jpegblip: "image/jpeg" };

interface Group {
  skip: boolean;
  picture?: { type?: string; hex: string[] };
}

/** In their order. One in a format that only Windows draws is undefined. */
export function picturesInRtf(rtf: string): (Blob | undefined)[] {
  const pictures: NonNullable<Group["picture"]>[] = [];
  const groups: Group[] = [{ skip: false }];
  const token = /\\([a-z]+)(-?\d+)? ?|\\[\s\S]|[{}]|[^\\{}]+/gi;
  for (let found = token.exec(rtf); found; found = token.exec(rtf)) {
    const [text, word = ""] = found;
    const group = groups.at(-1) ?? { skip: true };
    if (text === "{") {
      groups.push({ skip: group.skip });
    } else if (text === "}") {
      groups.pop();
    } else if (skipped.test(word)) {
      group.skip = true;
    } else if (word === "pict" && !group.skip) {
      group.picture = { hex: [] };
      pictures.push(group.picture);
    } else if (group.picture && Object.hasOwn(types, word)) {
      group.picture.type = types[word];
    } else if (group.picture && !text.startsWith("\\")) {
      group.picture.hex.push(text);
    }
  }
  return pictures.map(({ type, hex }) =>
    type && hex.length > 0 ? new Blob([bytesOf(hex.join(""))], { type }) : undefined,
  );
}

function bytesOf(written: string): Uint8Array<ArrayBuffer> {
  const hex = written.replace(/[^0-9a-f]/gi, "");
  return Uint8Array.from({ length: hex.length >> 1 }, (_, index) =>
    Number.parseInt(hex.slice(index * 2, index * 2 + 2), 16),
  );
}
