// The calls of driver.c, on agdot, with the answers spelled the same way.
import * as ag from 'agdot';

export const handle = (object) => (object ? `${ag.AGTYPE(object)}:${ag.AGSEQ(object)}` : '-');
export const spelled = (text) => (text === null ? '-' : `=${text}`);

const symbol = (s) => (s ? `${s.name}#${s.id} ${spelled(s.defval)}` : '-');
const name = (object) => spelled(ag.agnameof(object)?.startsWith('%') ? null : ag.agnameof(object));

function* walk(first, next) {
  for (let item = first; item; item = next(item)) yield item;
}

const symbols = (g, kind) => [...walk(ag.agnxtattr(g, kind, null), (s) => ag.agnxtattr(g, kind, s))];
const values = (object) => symbols(ag.agroot(object), ag.AGTYPE(object)).map((s) => spelled(ag.agxget(object, s)));

function dump(g) {
  const answer = [name(g), ag.agnnodes(g), ag.agnedges(g), ag.agnsubg(g), values(g)];
  for (const kind of [ag.AGRAPH, ag.AGNODE, ag.AGEDGE]) answer.push(symbols(g, kind).map(symbol));
  for (const n of walk(ag.aglstnode(g), (n) => ag.agprvnode(g, n))) answer.push(handle(n));
  for (const n of walk(ag.agfstnode(g), (n) => ag.agnxtnode(g, n))) {
    answer.push(name(n), values(n), ag.agdegree(g, n, 1, 0), ag.agdegree(g, n, 1, 1), ag.agcountuniqedges(g, n, 1, 1));
    for (const e of walk(ag.agfstout(g, n), (e) => ag.agnxtout(g, e))) answer.push(handle(e), name(e), values(e));
    for (const e of walk(ag.agfstin(g, n), (e) => ag.agnxtin(g, e))) answer.push(handle(ag.agtail(e)), handle(e));
    for (const e of walk(ag.agfstedge(g, n), (e) => ag.agnxtedge(g, e, n))) answer.push(handle(e));
  }
  for (const s of walk(ag.agfstsubg(g), ag.agnxtsubg)) answer.push(handle(s), dump(s));
  return answer.flat();
}

/** The calls by name. Callbacks add what they see to `events`. */
export function createCalls(events) {
  const on = (what) => (g, object, state, changed) =>
    events.push(`${state}${what}@${ag.AGSEQ(g)},${handle(object)}${changed ? `,${changed.name}` : ''}`);
  const [ins, mod, del] = ['ins', 'mod', 'del'].map(on);
  const watchers = [
    { graph: { ins }, node: { ins, mod, del }, edge: { ins, mod, del } },
    { node: { ins }, edge: { mod, del } },
  ];
  return {
    push(g, which) {
      ag.agpushdisc(g, watchers[which], which ? 'B' : 'A');
      return [];
    },
    pop: (g, which) => ag.agpopdisc(g, watchers[which]),
    subg: (...args) => handle(ag.agsubg(...args)),
    node: (...args) => handle(ag.agnode(...args)),
    edge: (...args) => handle(ag.agedge(...args)),
    linked: (g, t, h) => Number(ag.agedge(g, t, h, null, 0) !== null),
    subnode: (...args) => handle(ag.agsubnode(...args)),
    subedge: (...args) => handle(ag.agsubedge(...args)),
    delnode: ag.agdelnode,
    deledge: ag.agdeledge,
    close: ag.agclose,
    contains: (g, object) => Number(ag.agcontains(g, object)),
    attr: (...args) => symbol(ag.agattr(...args)),
    get: (...args) => spelled(ag.agget(...args)),
    set: ag.agset,
    safeset: ag.agsafeset,
    copyattr: ag.agcopyattr,
    bindrec: (object, record, size) => Number(ag.agbindrec(object, record, size * 32, 0) !== null),
    delrec: ag.agdelrec,
    dump,
  };
}
