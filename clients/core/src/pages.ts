import type { Pagination } from "./generated/types.gen.js";
import type { Api, Arguments, ReadName, Result, SubsetName } from "./operations.js";

interface Page {
  data: unknown[];
  pagination: Pagination;
}

/** The operations that answer in pages. */
export type ListName = { [N in ReadName]: Result<N> extends Page ? N : never }[ReadName];

export type Item<N extends ListName, S = "*"> =
  Result<N, S> extends { data: (infer I)[] } ? I : never;

/** The same input, for the page at the cursor. Without one it is unchanged. */
export function withCursor(input: unknown, cursor: string | null): object {
  const given = (input ?? {}) as { query?: object };
  return cursor === null ? given : { ...given, query: { ...given.query, page: undefined, cursor } };
}

/** Reads by cursor, so that what is added meanwhile shifts nothing. */
export async function* allPages<N extends ListName, S extends SubsetName<N> = "*">(
  api: Api,
  name: N,
  ...[input]: Arguments<N, S>
): AsyncGenerator<Result<N, S>> {
  const read = api[name] as unknown as (input: object) => Promise<Page>;
  let cursor: string | null = null;
  do {
    const page: Page = await read(withCursor(input, cursor));
    yield page as Result<N, S>;
    cursor = page.pagination.nextCursor;
  } while (cursor !== null);
}

/** Each item of every page. A page is read only when its first item is wanted. */
export async function* allItems<N extends ListName, S extends SubsetName<N> = "*">(
  api: Api,
  name: N,
  ...input: Arguments<N, S>
): AsyncGenerator<Item<N, S>> {
  for await (const page of allPages<N, S>(api, name, ...input)) {
    yield* (page as Page).data as Item<N, S>[];
  }
}
