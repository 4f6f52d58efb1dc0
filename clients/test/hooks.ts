import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { createApi } from "@broadsheet/client";
import {
  ApiProvider,
  apiQueryOptions,
  useApiInfiniteQuery,
  useApiMutation,
  useApiQuery,
} from "@broadsheet/react";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { Window } from "happy-dom";
import { createElement } from "react";
import { createRoot } from "react-dom/client";

const window = new Window();
Object.assign(globalThis, { window, document: window.document });
const api = createApi({
  baseUrl: `${process.env.SITE}/api`,
  getAuthToken: () => process.env.TOKEN,
});
const draft = await api.createEntry({ path: { type: "posts" }, body: { title: "Hooked" } });

function Front() {
  const newest = useApiQuery("listPublished", { path: { type: "posts" } }).data?.data[0];
  // @ts-expect-error: outside the subset
  assert.equal(newest?.html, undefined);
  const events = useApiInfiniteQuery("listCollectionEvents", {
    query: { subset: "card", pageSize: 2, orderBy: ["startsAt-asc"] },
  });
  const publish = useApiMutation("publishEntry");
  const days = events.data?.pages.flatMap((page) => page.data.map((card) => card.title));
  const onClick = async () => {
    await events.fetchNextPage();
    publish.mutate({ path: { type: "posts", id: draft.id } });
  };
  return createElement("button", { type: "button", onClick }, `${newest?.title}: ${days}`);
}

async function shows(text: string) {
  for (let tries = 0; tries < 600 && document.body.textContent !== text; tries++) {
    await sleep(50);
  }
  assert.equal(document.body.textContent, text);
}

const client = new QueryClient();
const root = createRoot(document.body.appendChild(document.createElement("div")));
root.render(
  createElement(
    QueryClientProvider,
    { client },
    createElement(ApiProvider, { api }, createElement(Front)),
  ),
);
await shows("Hello again: Day 1,Day 2");
document.querySelector("button")?.click();
await shows("Hooked: Day 1,Day 2,Day 3");

const options = apiQueryOptions(api, "getFromCollectionEvents", { path: { slug: "day-2" } });
assert.equal((await client.fetchQuery(options)).fields.seats, 2);

root.unmount();
client.clear();
await window.happyDOM.close();
console.log("The hooks work.");
