// The forms in which `agdot lint` prints its findings.
import { STDOUT } from '../../node/files/descriptors.js';
import { renderDiagnostic } from '../../text/code-frame.js';
import { type Diagnostic, messageWithHelp } from '../../text/diagnostic.js';
import { printable } from '../../text/display.js';
import { failures } from '../attempt.js';
import { toJson } from './json.js';
import { sarifLog } from './sarif.js';
import { paletteFor } from './terminal.js';

interface Reporter {
  add(diagnostic: Diagnostic, source: string | undefined): void;
  end?(): void;
}

type Write = (text: string) => void;

export type ReportFormat = 'pretty' | 'json' | 'sarif' | 'github';

export const REPORTERS: Record<ReportFormat, (write: Write) => Reporter> = {
  pretty(write) {
    const palette = paletteFor(STDOUT);
    return { add: (diagnostic, source) => write(`${renderDiagnostic(diagnostic, source, palette)}\n`) };
  },
  json(write) {
    let count = 0;
    return {
      add: (diagnostic) => write(`${count++ === 0 ? '[' : ','}\n  ${toJson(diagnostic, 0)}`),
      end: () => write(count === 0 ? '[]\n' : '\n]\n'),
    };
  },
  sarif(write) {
    const all: Diagnostic[] = [];
    return {
      add: (diagnostic) => void all.push(diagnostic),
      end: () => write(`${toJson(sarifLog(all, failures), 0)}\n`),
    };
  },
  github: (write) => ({ add: (diagnostic) => write(annotation(diagnostic)) }),
};

/** A workflow command of GitHub Actions. Escaping keeps users' text from ending it or starting another. */
function annotation(diagnostic: Diagnostic): string {
  const { severity, file = '', line, column, endLine, endColumn, code } = diagnostic;
  const escaped = (text: string, special: RegExp): string => printable(text.replace(special, encodeURIComponent));
  // GitHub takes columns only within one line.
  const columns = line === endLine && { col: column, endColumn };
  const properties = Object.entries({ file, line, endLine, ...columns, title: code }).map(
    ([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${severity} ${properties.join(',')}::${escaped(messageWithHelp(diagnostic), /[%\r\n]/g)}\n`;
}
