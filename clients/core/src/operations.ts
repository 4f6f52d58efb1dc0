import type * as sdk from "./generated/sdk.gen.js";
import type { Operations } from "./generated/types.gen.js";

export type OperationName = keyof Operations & keyof typeof sdk;

/** The operations that change nothing. */
export type ReadName = {
  [N in OperationName]: Operations[N]["method"] extends "get" ? N : never;
}[OperationName];

type Options<N extends OperationName> = NonNullable<Parameters<(typeof sdk)[N]>[0]>;

type Subsets<N extends OperationName> = Operations[N] extends { subsets: infer S } ? S : never;

/** The subsets that an operation takes. `*` is the one that applies when none is named. */
export type SubsetName<N extends OperationName> = "*" | (keyof Subsets<N> & string);

/** What an operation is called with: the parts of the request that it has. */
export type Input<N extends OperationName, S = never> = Pick<
  Options<N>,
  keyof Options<N> & ("path" | "query" | "body" | "signal")
> &
  ([Subsets<N>] extends [never]
    ? unknown
    : { query?: [S] extends [never] ? unknown : { subset?: S } });

/** The input can be left out where none of its parts is required. */
export type Arguments<N extends OperationName, S = never> =
  Record<never, never> extends Input<N> ? [input?: Input<N, S>] : [input: Input<N, S>];

/** What an operation gives, in the subset that was asked for. */
export type Result<N extends OperationName, S = "*"> = [Subsets<N>] extends [never]
  ? Extract<Awaited<ReturnType<(typeof sdk)[N]>>, { error: undefined }>["data"]
  : Subsets<N>[S & keyof Subsets<N>];

/** One function for each operation of the contract, named by its id. */
export type Api = {
  readonly [N in OperationName]: <S extends SubsetName<N> = "*">(
    ...input: Arguments<N, S>
  ) => Promise<Result<N, S>>;
};
