/** A 32-bit hash. Different seeds give unrelated ones. */
export function hashOf(text: string, seed: number, start = 0, end = text.length): number {
  let hash = Math.imul(seed, 0x9e3779b9);
  for (let i = start; i < end; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return hash;
}
