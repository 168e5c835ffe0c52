// A long run of the fuzzer, after a build: node test/fuzz/run.mjs [INPUTS] [FIRST_SEED]
import { fuzz, mutant } from './fuzzer.mjs';

const [count = 500_000, firstSeed = 1] = process.argv.slice(2).map(Number);
const { valid, failures } = fuzz(firstSeed, count);
if (count === 1) console.log(Buffer.from(mutant(firstSeed).bytes).toString());
for (const failure of failures.slice(0, 50)) console.log(failure);
console.log(`${count} inputs, ${valid} of them valid; ${failures.length} failures`);
process.exitCode = failures.length > 0 ? 1 : 0;
