import type { Agobj } from '../../../../graph/graph.js';
import { AGNODE } from '../../../../graph/kinds.js';
import type { Origins, Setting } from '../../../../source/origins/index.js';
import { replacement } from '../../../../text/diagnostic.js';
import type { Complaint } from '../../../../vocabulary/types.js';
import { unquoted } from '../../../../vocabulary/values/program-syntax.js';
import { findingOf } from '../../../findings.js';
import type { Finding, Rule } from '../../../rule.js';
import { hasAny, isHidden } from '../../../values.js';
import { visibleComplaints } from '../visible.js';
import { type Address, addressesIn, IMAGES } from './addresses.js';

const URL = /^(?:[a-z][a-z\d+.-]+:\/\/|data:)/i;
/** On Windows the slash before the drive goes too. */
const FILE_URL = /^file:\/\/(?:localhost)?(?:\/(?=[A-Za-z]:)|(?=\/))/i;
/** What a shell would replace: `~`, `~user` or a variable. */
const SHELL_WORD = /^(?:~[\w-]*|\$\w+|\$\{\w+\}|%\w+%)(?=[/\\]|$)/;
/** A drive's or a URL's colon separates no folders. */
const FOLDER = /(?:[a-z]+:(?=\/\/)|[a-z]:(?=[/\\]))?[^:;]+/gi;

export const unusableImage: Rule = {
  code: 'unusable-image',
  level: 'warning',
  summary: 'An image that Graphviz cannot open, or does not draw',
  reason:
    'Graphviz reads an `image` or an `<img>` from a local file. It fetches no URL, and expands no `~` or variable, ' +
    "in `imagepath` either. `style=invis` hides a node's image with its outline: to hide the outline alone, write " +
    '`peripheries=0`.',
  example: {
    wrong: 'digraph { a [image="https://example.org/logo.png"] }',
    right: 'digraph { a [image="logo.png"] }',
  },
  listen({ source, report }) {
    if (!/image|shapefile|<img/i.test(source)) return {};
    return {
      graph(origins) {
        const images = origins.settings.filter((setting) => addressesIn(setting, IMAGES).length > 0);
        if (images.length === 0) return;
        for (const [setting, complaint] of [...visibleComplaints(origins, complaintsOf), ...faultyFolders(origins)]) {
          report({ ...findingOf(source, setting, complaint), topic: complaint.message });
        }
        hiddenImages(origins, images).forEach(report);
      },
    };
  },
};

function complaintsOf(setting: Setting): Complaint[] {
  return addressesIn(setting, IMAGES).flatMap((address) => checkPath(address) ?? []);
}

function faultyFolders(origins: Origins): [Setting, Complaint][] {
  const setting = origins.settingOf(origins.root, 'imagepath');
  if (!setting) return [];
  const folders = [...setting.text.matchAll(FOLDER)];
  const complaints = folders.flatMap(({ 0: text, index: from }) => checkPath({ text, from, isInTag: false }) ?? []);
  return complaints.map((complaint) => [setting, complaint]);
}

function checkPath({ text, from }: Address): Complaint | null {
  const place = { from, to: from + text.length };
  const inner = unquoted(text);
  if (inner !== text)
    return { message: 'this path is quoted twice, so the quotes are part of it', meant: inner, ...place };
  if (FILE_URL.test(text)) {
    const meant = text.replace(FILE_URL, '').replaceAll('%20', ' ');
    return { message: "Graphviz takes a local file's path, not its URL", meant, ...place };
  }
  if (URL.test(text)) {
    const help = 'save the image as a file, and write its path';
    return { message: 'Graphviz reads an image from a local file, never from a URL', help, ...place };
  }
  const [word] = SHELL_WORD.exec(text) ?? [];
  if (word === undefined) return null;
  const help = 'write the full path, or one from the folder in which Graphviz runs';
  return { message: `only a shell expands '${word}', so Graphviz does not find the image`, help, ...place };
}

/** The images that are on hidden nodes only. A default that also reaches an invisible spacer is no mistake. */
function hiddenImages(origins: Origins, images: Setting[]): Finding[] {
  const hidden = new Map<Setting, Agobj>();
  const shown = new Set<Setting>();
  origins.eachHolderOf(new Set(images), (object, image) => {
    if (object.kind === AGNODE && isHidden(object)) hidden.set(image, object);
    else shown.add(image);
  });
  const nodes = [...hidden].filter(([image]) => !shown.has(image)).map(([, node]) => node);
  const byStyle = new Map(nodes.map((node) => [origins.settingOf(node, 'style')!, node]));
  return [...byStyle].map(([style, node]) => hidingStyle(style, node));
}

function hidingStyle(style: Setting, node: Agobj): Finding {
  const finding = {
    message: "'invis' hides the node's image too",
    help: 'to hide only the outline, write peripheries=0 in its place',
    start: style.start,
    end: style.end,
  };
  const isReplaceable = style.place === 'own-list' && style.text === 'invis' && !hasAny(node, 'peripheries');
  return isReplaceable ? { ...finding, fix: replacement(style, 'peripheries=0', 'Hide only the outline') } : finding;
}
