export { type ApiOptions, createApi } from "./api.js";
export type * from "./generated/types.gen.js";
export { withMediaFrom } from "./media.js";
export type * from "./operations.js";
export { allItems, allPages, type Item, type ListName, withCursor } from "./pages.js";
export { isProblem, type ProblemCode, ProblemError } from "./problem.js";
