// Graphviz does not say how far it has come, so a long layout shows the time that it has taken.
import { counted } from '../../../text/display.js';
import { nameOf } from '../../input/inputs.js';
import { counterOf } from '../../output/progress.js';
import { printToStderr } from '../../output/terminal.js';
import type { Subject } from './subject.js';

const SECOND = 1000;
const SECONDS_BEFORE_ADVICE = 3;

export async function withLayoutProgress<T>({ graph, path }: Subject, layOut: () => Promise<T>): Promise<T> {
  const count = counterOf('laying out', nameOf(path), 'second');
  const ticks = setInterval(() => count(1), SECOND);
  const size = `${counted(graph.nodeList.size, 'node')} and ${counted(graph.edgeList.size, 'edge')}`;
  const advice =
    `Graphviz is still laying out ${size}. Ctrl-C stops it.\n` +
    "'agdot select' draws just a part, and '-o graph.html' writes a page that lays out only what you ask for.\n";
  const adviceTimer = setTimeout(() => printToStderr(advice), SECONDS_BEFORE_ADVICE * SECOND);
  try {
    return await layOut();
  } finally {
    clearInterval(ticks);
    clearTimeout(adviceTimer);
  }
}
