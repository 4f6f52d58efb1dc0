import type { KnownCode, Problem } from "./generated/types.gen.js";

/** A later release may add codes, so any other text is possible too. */
export type ProblemCode = KnownCode | (string & Record<never, never>);

/** The server's refusal. */
export class ProblemError<Code extends ProblemCode = ProblemCode> extends Error {
  override readonly name = "ProblemError";
  readonly code: Code;

  constructor(
    readonly problem: Problem,
    /** From `Retry-After`, when the same request may succeed later. */
    readonly retryAfterSeconds?: number,
  ) {
    super(problem.detail);
    this.code = problem.code as Code;
  }
}

/** Whether a failure is the server's refusal and, if codes are given, has one of them. */
export function isProblem<Code extends KnownCode = never>(
  failure: unknown,
  ...codes: Code[]
): failure is ProblemError<[Code] extends [never] ? ProblemCode : Code> {
  return (
    failure instanceof ProblemError &&
    (codes.length === 0 || codes.some((code) => code === failure.code))
  );
}
