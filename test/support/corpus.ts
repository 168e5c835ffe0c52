import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const CORPUS = fileURLToPath(new URL('../../corpus', import.meta.url));

export const corpus = (folder: 'valid' | 'invalid' | 'formats' | 'foreign') =>
  readdirSync(`${CORPUS}/${folder}`)
    .filter((name) => name !== 'expected')
    .map((name) => ({ name, bytes: readFileSync(`${CORPUS}/${folder}/${name}`) }));
