import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { RULES } from '../../lint/rules/index.js';
import { type Diagnostic, messageWithHelp } from '../../text/diagnostic.js';
import { VERSION } from '../../text/version.js';
import type { Failure } from '../invocation.js';
import { describeRule } from './sarif-rules.js';

/** The findings as SARIF 2.1.0, which code scanning services take. */
export function sarifLog(diagnostics: Diagnostic[], failures: Failure[]): object {
  const codes = [...new Set([...RULES, ...diagnostics].map(({ code }) => code))];
  const rules = codes.map(describeRule);
  const results = diagnostics.map((diagnostic) => resultOf(diagnostic, codes.indexOf(diagnostic.code)));
  const toolExecutionNotifications = failures.map(notificationOf);
  const invocations = [{ executionSuccessful: failures.length === 0, toolExecutionNotifications }];
  const tool = { driver: { name: 'agdot', version: VERSION, rules } };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool, invocations, columnKind: 'utf16CodeUnits', results }],
  };
}

function resultOf(diagnostic: Diagnostic, ruleIndex: number): object {
  const { code, severity, file = '', line, column, endLine, endColumn } = diagnostic;
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return {
    ruleId: code,
    ruleIndex,
    level: severity,
    message: { text: plainText(messageWithHelp(diagnostic)) },
    locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }],
  };
}

function notificationOf({ file, reason }: Failure): object {
  return {
    level: 'error',
    message: { text: plainText(`${file}: ${reason}`) },
    locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) } } }],
  };
}

/** In a SARIF message, `{0}` is a placeholder and `[text](target)` is a link. */
function plainText(text: string): string {
  const withBracesDoubled = text.replace(/[{}]/g, '$&$&');
  const mayHoldLink = text.includes('](');
  return mayHoldLink ? withBracesDoubled.replace(/[\\[\]]/g, '\\$&') : withBracesDoubled;
}

function uriOf(file: string): string {
  return isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join('/');
}
