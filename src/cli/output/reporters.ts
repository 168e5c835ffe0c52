// The forms in which `agdot lint` prints its findings.
import { renderDiagnostic } from '../../text/code-frame.js';
import { type Diagnostic, messageWithHelp } from '../../text/diagnostic.js';
import { printable } from '../../text/display.js';
import { invocation } from '../invocation.js';
import { toJson } from './json.js';
import { sarifLog } from './sarif.js';
import { paletteFor } from './terminal.js';

interface Reporter {
  add(diagnostic: Diagnostic, source: string | undefined): void;
  end?(): void;
}

type Write = (text: string) => void;

export const REPORTERS = { pretty, json, sarif, github };

export type ReportFormat = keyof typeof REPORTERS;

function pretty(write: Write): Reporter {
  const palette = paletteFor('stdout');
  return { add: (diagnostic, source) => write(`${renderDiagnostic(diagnostic, source, palette)}\n`) };
}

/** An array with a finding on each line, written as they come. */
function json(write: Write): Reporter {
  let isEmpty = true;
  return {
    add(diagnostic) {
      write(`${isEmpty ? '[' : ','}\n  ${toJson(diagnostic, 0)}`);
      isEmpty = false;
    },
    end: () => write(isEmpty ? '[]\n' : '\n]\n'),
  };
}

function sarif(write: Write): Reporter {
  const diagnostics: Diagnostic[] = [];
  return {
    add(diagnostic) {
      diagnostics.push(diagnostic);
    },
    end: () => write(`${toJson(sarifLog(diagnostics, invocation.failures), 0)}\n`),
  };
}

function github(write: Write): Reporter {
  return { add: (diagnostic) => write(annotation(diagnostic)) };
}

const SPECIAL_IN_MESSAGE = /[%\r\n]/g;
const SPECIAL_IN_PROPERTY = /[%\r\n:,]/g;

/** A workflow command of GitHub Actions. Escaping keeps users' text from ending it or starting another. */
function annotation(diagnostic: Diagnostic): string {
  const { severity, file = '', line, column, endLine, endColumn, code } = diagnostic;
  const escaped = (text: string, special: RegExp): string => printable(text.replace(special, encodeURIComponent));
  // GitHub takes columns only within one line.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: code }).map(
    ([name, value]) => `${name}=${escaped(String(value), SPECIAL_IN_PROPERTY)}`,
  );
  const message = escaped(messageWithHelp(diagnostic), SPECIAL_IN_MESSAGE);
  return `::${severity} ${properties.join(',')}::${message}\n`;
}
