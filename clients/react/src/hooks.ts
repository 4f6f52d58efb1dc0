"use client";

import type {
  Api,
  Arguments,
  Input,
  ListName,
  OperationName,
  ReadName,
  Result,
  SubsetName,
} from "@broadsheet/client";
import {
  type InfiniteData,
  type UseInfiniteQueryResult,
  type UseMutationResult,
  type UseQueryResult,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
} from "@tanstack/react-query";
import { createContext, createElement, type ReactNode, useContext } from "react";
import { apiInfiniteQueryOptions, apiKey, apiQueryOptions } from "./options.js";

const context = createContext<Api | null>(null);

/** Goes inside a `QueryClientProvider`. Each site and user needs a query client of its own. */
export function ApiProvider({ api, children }: { api: Api; children?: ReactNode }): ReactNode {
  return createElement(context.Provider, { value: api }, children);
}

export function useApi(): Api {
  const api = useContext(context);
  if (!api) {
    throw new Error("Broadsheet's hooks need an <ApiProvider> above them.");
  }
  return api;
}

export function useApiQuery<N extends ReadName, S extends SubsetName<N> = "*">(
  name: N,
  ...input: Arguments<N, S>
): UseQueryResult<Result<N, S>> {
  return useQuery(apiQueryOptions<N, S>(useApi(), name, ...input));
}

export function useApiInfiniteQuery<N extends ListName, S extends SubsetName<N> = "*">(
  name: N,
  ...input: Arguments<N, S>
): UseInfiniteQueryResult<InfiniteData<Result<N, S>>> {
  return useInfiniteQuery(apiInfiniteQueryOptions<N, S>(useApi(), name, ...input));
}

/** Any list may show what was changed, so each success refreshes all of Broadsheet's queries. */
export function useApiMutation<N extends Exclude<OperationName, ReadName>>(
  name: N,
): UseMutationResult<Result<N>, Error, Input<N>> {
  const write = useApi()[name] as unknown as (input: Input<N>) => Promise<Result<N>>;
  const queries = useQueryClient();
  return useMutation({
    mutationFn: (input) => write(input),
    onSuccess: () => queries.invalidateQueries({ queryKey: apiKey }),
  });
}
