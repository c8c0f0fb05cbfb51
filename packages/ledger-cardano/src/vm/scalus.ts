import { createRequire } from "node:module";
import type Scalus from "scalus";

// `import` would first scan all 2.7 MB of this CommonJS bundle for the names that it exports.
export const scalus: typeof Scalus = createRequire(import.meta.url)("scalus");
