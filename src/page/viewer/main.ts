// The script of the page that `agdot draw` writes.
import { GraphIndex } from '../../explorer/graph-index.js';
import { NO_LIMITS, type PageData } from '../../explorer/page-data.js';
import { readDot } from '../../reader/read.js';
import { GraphvizWorker } from './graphviz-worker.js';
import { Viewer } from './viewer.js';

function contentOf(id: string): string {
  return document.querySelector(`script#${id}`)!.textContent;
}

const data = JSON.parse(contentOf('graph')) as PageData;
const graphviz = new GraphvizWorker(contentOf('graphviz'));
const [graph] = readDot(data.dot, NO_LIMITS);
new Viewer(data, new GraphIndex(graph!), graphviz).start();
