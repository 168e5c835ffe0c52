// Odd multipliers whose bits are well mixed.
const SEED_MULTIPLIER = 0x9e3779b9;
const STEP_MULTIPLIER = 0x5bd1e995;

/** A 32-bit hash. Different seeds give unrelated ones. */
export function hashOf(text: string, seed: number, start = 0, end = text.length): number {
  let hash = Math.imul(seed, SEED_MULTIPLIER);
  for (let i = start; i < end; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), STEP_MULTIPLIER);
    hash ^= hash >>> 15;
  }
  return hash;
}
