const mediaPath = /(?<=^|["\s,])(?=\/media\/[0-9a-f]{32}\/)/g;

/**
 * A copy of a reply in which each address of a file begins with the site's, also inside HTML and a
 * `srcset`. It is for showing entries on another host, and not for saving them back.
 */
export function withMediaFrom<T>(site: string, reply: T): T {
  const { origin } = new URL(site);
  return JSON.parse(JSON.stringify(reply), (_name, value: unknown) =>
    typeof value === "string" ? value.replace(mediaPath, origin) : value,
  );
}
