export { ApiProvider, useApi, useApiInfiniteQuery, useApiMutation, useApiQuery } from "./hooks.js";
export { apiInfiniteQueryOptions, apiKey, apiQueryOptions } from "./options.js";
