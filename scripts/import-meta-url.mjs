// What `import.meta.url` stands for in a CommonJS bundle.
import { pathToFileURL } from 'node:url';

export const importMetaUrl = /* @__PURE__ */ String(/* @__PURE__ */ pathToFileURL(__filename));
