// Writes the types of attributes from the vocabulary. `npm test -- --update` does so too.
import { writeFileSync } from 'node:fs';
import { attributeTypes, TYPES_FILE } from './attribute-types.mjs';
import { loadSource } from './load-source.mjs';

const { ATTRIBUTES } = await loadSource('src/vocabulary/attributes.ts');
writeFileSync(TYPES_FILE, await attributeTypes(ATTRIBUTES));
