// A quick count over the text of a huge graph, so that one over a limit is refused before it fills the heap.
export { type Counted, findExcess, type GraphInText } from './counting.js';
