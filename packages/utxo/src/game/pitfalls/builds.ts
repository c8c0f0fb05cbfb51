import weakened from "../../../artifacts/weakened.json" with { type: "json" };

/** Each pitfall's weakened build, and how its source differs from the real one. */
export const WEAKENED_BUILDS = weakened;
