import { readdirSync, readFileSync } from 'node:fs';

/** The folder of the package that a file belongs to, or undefined for agdot's own files. */
function packageFolderOf(file) {
  return /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0];
}

/** The MIT licence is the same for everyone below its copyright lines. */
function mitLicence(copyright) {
  const ours = readFileSync(new URL('../LICENSE', import.meta.url), 'utf8');
  return `${copyright}\n\n${ours.slice(ours.indexOf('Permission is hereby granted')).trim()}`;
}

/** @viz-js/viz ships no licence file, for itself or for the two libraries that it holds as WebAssembly. */
function graphvizNotices(folder) {
  const { predicate } = JSON.parse(readFileSync(`${folder}/lib/provenance.json`, 'utf8'));
  const sources = predicate.buildDefinition.resolvedDependencies.map(({ uri }) => uri);
  const sourceOf = (library) => sources.find((uri) => uri.includes(`/${library}-`));
  return [
    mitLicence('Copyright (c) Michael Daines'),
    `It holds Graphviz (https://graphviz.org) as object code. Graphviz is the work of AT&T and the Graphviz authors,
and is not under agdot's licence but the Eclipse Public License 2.0 (EPL-2.0): https://www.eclipse.org/legal/epl-2.0/
agdot does not change it. Its source code is available under that licence, with a copy of the licence, at
${sourceOf('graphviz')}
Its contributors give no warranty or condition of any kind, express or implied, including those of title,
non-infringement, merchantability and fitness for a particular purpose. They are not liable for any damages, direct,
indirect, special, incidental or consequential, such as lost profits.
Nothing in agdot's licence limits or alters your rights in that source code. Whoever distributes this object code
further must do so under a licence that satisfies section 3 of the EPL-2.0, and keep this notice.`,
    `It holds Expat (https://libexpat.github.io) as object code, under the MIT licence. Its source code is at
${sourceOf('expat')}`,
    mitLicence(
      'Copyright (c) 1998-2000 Thai Open Source Software Center Ltd and Clark Cooper\nCopyright (c) Expat maintainers',
    ),
  ];
}

/** The notices of the packages that these bundled files come from. */
export function licencesOf(inputs, lead = 'The files in this folder bundle these packages.') {
  const folders = new Set(inputs.map(packageFolderOf).filter(Boolean));
  const notices = [...folders].sort().map((folder) => {
    const { name, version: release, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
    const texts = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
    if (name === '@viz-js/viz') texts.push(...graphvizNotices(folder));
    return [`${name} ${release} (${license})`, ...texts].join('\n\n');
  });
  const divider = `\n\n${'-'.repeat(80)}\n\n`;
  return `${[lead, ...notices].join(divider)}\n`;
}
