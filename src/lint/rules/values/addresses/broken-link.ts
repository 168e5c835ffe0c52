import type { Setting } from '../../../../source/origins/index.js';
import type { Complaint } from '../../../../vocabulary/types.js';
import { unquoted } from '../../../../vocabulary/values/program-syntax.js';
import { findingOf } from '../../../findings.js';
import type { Rule } from '../../../rule.js';
import { visibleComplaints } from '../visible.js';
import { type Address, addressesIn, LINKS } from './addresses.js';

/** Doxygen replaces a `\ref` before Graphviz sees it, and a script has escapes of its own. */
const NO_URL = /^\s*(?:\\ref\s|javascript:)/i;
/** These stand for a name or a label. */
const SUBSTITUTION = /\\[EGHLNT]/g;
const ON_DRIVE = /^[A-Za-z]:\\/;
const ON_NETWORK = /^\\\\(?:\\\\)?(?=\w)/;

export const brokenLink: Rule = {
  code: 'broken-link',
  level: 'warning',
  summary: 'A link with backslashes in it, or quotes around it',
  reason:
    'In a `URL` or an `href`, Graphviz replaces `\\N`, `\\G`, `\\E`, `\\T`, `\\H` and `\\L`, and copies any other backslash into ' +
    'the link. So a link that was escaped like a label leads nowhere, and so does one that was quoted twice. A path ' +
    'takes `/`, on Windows too.',
  example: {
    wrong: String.raw`digraph { a [URL="https://example\.org/a\_b"] }`,
    right: 'digraph { a [URL="https://example.org/a_b"] }',
  },
  listen({ source, report }) {
    if (!/URL|href/i.test(source)) return {};
    return {
      graph(origins) {
        for (const [setting, complaint] of visibleComplaints(origins, complaintsOf)) {
          report({ ...findingOf(source, setting, complaint), topic: complaint.message });
        }
      },
    };
  },
};

function complaintsOf(setting: Setting): Complaint[] {
  return addressesIn(setting, LINKS).flatMap((address) => checkLink(address) ?? []);
}

function checkLink({ text, from }: Address): Complaint | null {
  const place = { from, to: from + text.length };
  const inner = unquoted(text);
  if (inner !== text)
    return { message: 'this link is quoted twice, so the quotes are part of it', meant: inner, ...place };
  if (NO_URL.test(text) || !text.replace(SUBSTITUTION, '').includes('\\')) return null;
  return { message: 'Graphviz copies these backslashes into the link', meant: withoutBackslashes(text), ...place };
}

/** One before punctuation is an escape, and any other separates folders. */
function withoutBackslashes(link: string): string {
  const isPath = ON_DRIVE.test(link) || ON_NETWORK.test(link) || /^[^/]*\\(?![EGHLNT])[A-Za-z\d]/.test(link);
  const url = link.replace(ON_DRIVE, 'file:///$&').replace(ON_NETWORK, 'file://');
  return url.replace(/\\+(?=([^]?)([a-z]?))/g, (backslashes, next: string, afterNext: string) => {
    const isSubstitution = backslashes.length === 1 && /[EGHLNT]/.test(next) && !(isPath && afterNext !== '');
    if (isSubstitution) return backslashes;
    return isPath || /[\p{L}\p{N}]/u.test(next) ? '/' : '';
  });
}
