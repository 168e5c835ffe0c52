// The section of bench/run.mjs on documents that hold no DOT. The target is under a second more than listing them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { agdot, DATA, shown, sideBySide, table } from './measure.mjs';

const COUNT = 5000;
const FILES_PER_FOLDER = 50;
const PROSE = 'A graph of calls shows each function as a dot, and Graphviz can draw it from the sources.\n\n'.repeat(8);

/** A section of each kind of document, with code of another language. */
const SECTIONS = {
  md: `## Calls\n\n${PROSE}\`\`\`js\nconst graph = build();\n\`\`\`\n\n`,
  rst: `Calls\n-----\n\n${PROSE}.. code-block:: python\n\n   graph = build()\n\n`,
  adoc: `== Calls\n\n${PROSE}[source,java]\n----\nGraph graph = build();\n----\n\n`,
  org: `* Calls\n\n${PROSE}#+begin_src sh\n  make graph\n#+end_src\n\n`,
  h: `/**\n${PROSE.replace(/^/gm, ' * ')}\n */\nstruct graph *build(void);\n\n`,
};

function writeDocuments() {
  const top = join(DATA, 'documents');
  const kinds = Object.entries(SECTIONS);
  for (let i = 0; i < COUNT; i++) {
    const folder = join(top, `part-${Math.floor(i / FILES_PER_FOLDER)}`);
    const [extension, section] = kinds[i % kinds.length];
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `page-${i}.${extension}`), section.repeat(10));
  }
  // Git ignores the benchmarks' data, but a folder that is named is searched all the same.
  return top;
}

export function manyDocuments(runs) {
  const top = writeDocuments();
  const row = table('5,000 documents of 8 KB without DOT', ['command', 'listing them', 'with --documents', 'more by']);
  for (const command of [['lint'], ['fmt', '--check']]) {
    const commands = { listing: agdot(...command, top), reading: agdot(...command, '--documents', top) };
    const { listing, reading } = sideBySide(commands, runs);
    const difference = `${(reading.seconds - listing.seconds).toFixed(2)} s`;
    row([`\`${command.join(' ')}\``, shown(listing), shown(reading), difference]);
  }
}
