import {
  type Api,
  type Arguments,
  isProblem,
  type ListName,
  type Pagination,
  type ReadName,
  type Result,
  type SubsetName,
  withCursor,
} from "@broadsheet/client";
import type { QueryKey } from "@tanstack/react-query";

/** Every query's key begins with this, and then has the operation's name and its input. */
export const apiKey = ["broadsheet"] as const;

const maxRetries = 3;

interface Options<Context, Data> {
  queryKey: QueryKey;
  queryFn: (context: { signal: AbortSignal } & Context) => Promise<Data>;
  retry: (failures: number, failure: Error) => boolean;
}

interface InfiniteOptions<Data> extends Options<{ pageParam: string | null }, Data> {
  initialPageParam: string | null;
  getNextPageParam: (page: Data) => string | null;
}

/** A refusal that would only be repeated is not tried again. */
function retry(failures: number, failure: Error): boolean {
  return failures < maxRetries && (!isProblem(failure) || failure.problem.retryable);
}

function read<Data>(api: Api, name: ReadName, input: object): Promise<Data> {
  return (api[name] as unknown as (input: object) => Promise<Data>)(input);
}

/** For `useQuery`, `useSuspenseQuery` and `prefetchQuery`, with any options of your own beside them. */
export function apiQueryOptions<N extends ReadName, S extends SubsetName<N> = "*">(
  api: Api,
  name: N,
  ...[input]: Arguments<N, S>
): Options<unknown, Result<N, S>> {
  return {
    queryKey: [...apiKey, name, input ?? {}],
    queryFn: ({ signal }) => read(api, name, { ...input, signal }),
    retry,
  };
}

export function apiInfiniteQueryOptions<N extends ListName, S extends SubsetName<N> = "*">(
  api: Api,
  name: N,
  ...[input]: Arguments<N, S>
): InfiniteOptions<Result<N, S>> {
  return {
    queryKey: [...apiKey, name, input ?? {}, "infinite"],
    queryFn: ({ signal, pageParam }) =>
      read(api, name, { ...withCursor(input, pageParam), signal }),
    initialPageParam: null,
    getNextPageParam: (page) => (page as { pagination: Pagination }).pagination.nextCursor,
    retry,
  };
}
