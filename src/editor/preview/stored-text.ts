// An editor does not say how it decoded a file. So a stored version is decoded in the way that agrees best with the open one.
import { newlineOf } from '../../source/lines.js';
import { isAscii } from '../../text/display.js';
import { sniffEncoding } from '../../text/encoding.js';
import { words } from '../../vocabulary/words.js';

const OTHER_ENCODINGS = words(
  'windows-1252 gb18030 big5 shift_jis euc-jp euc-kr windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 ' +
    'windows-1256 windows-1257 windows-1258 windows-874 koi8-r koi8-u ibm866 macintosh iso-8859-2 iso-8859-3 iso-8859-4 ' +
    'iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8 iso-8859-10 iso-8859-13 iso-8859-14 iso-8859-15',
);
const NOT_ASCII = /[^\0-\x7f]+/g;

/** It also gets the line ends of the open text, which git and the editor may each have changed. */
export function decodedLike(stored: Uint8Array, openText: string): string {
  return bestDecoding(stored, openText).replace(/\r?\n/g, newlineOf(openText));
}

function bestDecoding(stored: Uint8Array, openText: string): string {
  let best = new TextDecoder(sniffEncoding(stored).encoding).decode(stored);
  if (isAscii(best)) return best;
  const known = new Set(openText.match(NOT_ASCII));
  const shareKnown = (text: string): number => {
    const runs = text.match(NOT_ASCII) ?? [];
    return runs.filter((run) => known.has(run)).length / runs.length;
  };
  let bestShare = shareKnown(best);
  for (const encoding of OTHER_ENCODINGS) {
    if (bestShare === 1) break;
    const text = new TextDecoder(encoding).decode(stored);
    const share = shareKnown(text);
    if (share <= bestShare) continue;
    best = text;
    bestShare = share;
  }
  return best;
}
