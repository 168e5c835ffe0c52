import { onTestFinished } from 'vitest';
import { agreseterrors, agseterrf } from '../../src/index.js';

/** Collects what `agerr` writes, until the test ends. */
export function captureErrors() {
  const messages: string[] = [];
  const previous = agseterrf((message) => messages.push(message));
  agreseterrors();
  onTestFinished(() => void agseterrf(previous));
  return messages;
}
