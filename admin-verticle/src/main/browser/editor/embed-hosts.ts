/** The hosts whose players the site shows, and an admin's button that adds one. */
import { find } from "../dom";
import { notify } from "../notice";
import { callSignedIn } from "../session";

const { dataset } = find(document, "#editor");
let hosts: string[] = JSON.parse(dataset.embedHosts ?? "[]");
const listeners: (() => void)[] = [];

export const mayAllowHosts = dataset.maySetHosts !== undefined;
export const isAllowed = (host: string): boolean => hosts.includes(host);

export function onHostAllowed(listener: () => void): void {
  listeners.push(listener);
}

export const whyBlocked = (host: string): string =>
  `Readers do not see players from ${host}, since the site does not allow that host.${mayAllowHosts ? "" : " An admin can allow it."}`;

/** The list is read anew, so that another admin's change is kept. */
async function allow(host: string): Promise<void> {
  const settings = await callSignedIn("GET /api/admin/settings", {});
  const saved = settings.ok
    ? await callSignedIn("PATCH /api/admin/settings", {
        body: { embedHosts: [...settings.value.embedHosts, host] },
      })
    : settings;
  notify(saved.ok ? `Players from ${host} are now shown.` : saved.problem.detail);
  if (saved.ok) {
    hosts = saved.value.embedHosts;
    for (const listener of listeners) {
      listener();
    }
  }
}

document.addEventListener("click", ({ target }) => {
  const host = (target as Element).closest<HTMLElement>("[data-allow-host]")?.dataset.allowHost;
  if (host) {
    void allow(host);
  }
});
