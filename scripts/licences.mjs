import { readdirSync, readFileSync } from 'node:fs';

/** The folder of the package that a file belongs to, or undefined for agdot's own files. */
function packageFolderOf(file) {
  return /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0];
}

/** The notices of the packages that these bundled files come from. */
export function licencesOf(inputs) {
  const folders = new Set(inputs.map(packageFolderOf).filter(Boolean));
  const notices = [...folders].sort().map((folder) => {
    const { name, version: release, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
    const texts = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
    return [`${name} ${release} (${license})`, ...texts].join('\n\n');
  });
  const divider = `\n\n${'-'.repeat(80)}\n\n`;
  return `${['The files in this folder bundle these packages.', ...notices].join(divider)}\n`;
}
