/** Addresses, as people type them. */

export const noAddress =
  "This is no address. Write it like example.com/page, /about or name@example.com.";

/** Those that the server keeps in a link. */
const schemes =
  /^(?:mailto|tel|sms|fax|sips?|callto|facetime|skype|geo|webcal|urn|doi|magnet|ftps?|sftp|ssh|git|svn|telnet|gopher|gemini|news|nntp|irc[6s]?|xmpp|matrix|mms|rtsp):\S+$/i;
const hostFirst =
  /^(?:localhost|[\p{L}\p{N}_-]+(?:\.[\p{L}\p{N}_-]+)*\.\p{L}[\p{L}\p{N}-]+|\d+(?:\.\d+){3})(?::\d+)?(?:[/?#]|$)/u;

/** People leave out the scheme, and a browser would then look for the address on this site. */
export function asAddress(typed: string): string | undefined {
  const text = typed.trim();
  if (schemes.test(text) || /^(?:#|\.{0,2}\/(?![/\\]))\S*$/.test(text)) {
    return text;
  }
  if (/^[^\s/:@]+@[^\s/@]+\.[^\s/@]+$/.test(text)) {
    return `mailto:${text}`;
  }
  const whole = hostFirst.test(text) ? `https://${text}` : text.replace(/^\/\//, "https://");
  return /^https?:\/\/[^\s/?#]+(?:[/?#].*)?$/i.test(whole) && URL.canParse(whole)
    ? whole.replaceAll(" ", "%20")
    : undefined;
}

/** With its port, as the list of embeds has it. Empty for what is no web address. */
export const hostOf = (address: string): string =>
  /^https?:\/\/([\w.:-]+)(?:[/?#]|$)/i.exec(address)?.[1]?.toLowerCase() ?? "";

/** The last part of its path, for a label. */
export function fileNameOf(address: string): string {
  const name = address.replace(/[?#].*/s, "").replace(/.*\//s, "");
  try {
    return decodeURIComponent(name) || address;
  } catch {
    return name;
  }
}
