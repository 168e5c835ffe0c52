import { AGEDGE } from '../../../../graph/kinds.js';
import type { Origins, Setting } from '../../../../source/origins/index.js';
import type { Finding, Rule } from '../../../rule.js';
import { textOn } from '../../../values.js';
import { renaming, unsafeFix } from '../../../edits.js';
import { mayBeDot } from '../engine.js';
import { andElsewhere } from '../../../recurring.js';
import { byStart, settingsOf } from '../settings.js';

/** For each `rankdir`, the sides of the tail and the head that an edge between ranks takes anyway. */
const USUAL_SIDES = new Map([
  ['LR', { tailport: 'e', headport: 'w' }],
  ['RL', { tailport: 'w', headport: 'e' }],
  ['BT', { tailport: 'n', headport: 's' }],
]);
const TOP_DOWN_SIDES = { tailport: 's', headport: 'n' };

/** The ports that ask for no particular side. */
const ANY_SIDE = new Set(['c', '_', 'center']);

export const splinesConflict: Rule = {
  code: 'splines-conflict',
  level: 'warning',
  summary: 'An edge label or a port that the kind of splines cannot handle',
  reason:
    'With `splines=ortho` or `splines=curved`, dot warns of edge labels, and places them with no regard to where ' +
    'the edges run; an `xlabel` is placed afterwards. With `splines=ortho`, every engine routes edges between the ' +
    'centres of nodes, so an edge may miss its port, or end inside the node.',
  example: {
    wrong: 'digraph { splines=ortho; node [shape=box]; a:w -> b:e }',
    right: 'digraph { splines=spline; node [shape=box]; a:w -> b:e }',
    isDrawn: true,
  },
  listen: ({ options, report }) => ({
    graph(origins) {
      const splines = textOn(origins.root, 'splines').toLowerCase();
      if (splines !== 'ortho' && splines !== 'curved') return;
      const isDot = mayBeDot(origins.root, options);
      const labels = isDot ? labelFinding(origins, splines) : null;
      const ports = splines === 'ortho' ? portFinding(origins, isDot) : null;
      if (labels) report(labels);
      if (ports) report(ports);
    },
  }),
};

function labelFinding(origins: Origins, splines: string): Finding | null {
  const labels = settingsOf(origins, AGEDGE, 'label');
  const [first] = labels;
  if (!first) return null;
  const hasBoth = settingsOf(origins, AGEDGE, 'label', (edge) => textOn(edge, 'xlabel') !== '').length > 0;
  const edits = labels.map((label) => renaming(label, 'xlabel'));
  return {
    message: `with splines=${splines}, dot may put a label far from its edge${andElsewhere(labels)}`,
    help: 'write xlabel, or set splines=polyline',
    ...first.nameSpan,
    ...(!hasBoth && { fix: unsafeFix("Write 'xlabel' for each edge's label", edits) }),
  };
}

function portFinding(origins: Origins, hasRanks: boolean): Finding | null {
  const usualSides = USUAL_SIDES.get(textOn(origins.root, 'rankdir')) ?? TOP_DOWN_SIDES;
  const portsAt = (name: 'tailport' | 'headport'): Setting[] => {
    const isMet = ({ text }: Setting): boolean => ANY_SIDE.has(text) || (hasRanks && text === usualSides[name]);
    return settingsOf(origins, AGEDGE, name).filter((port) => !isMet(port));
  };
  // In `a -> b:p -> c`, one port is a setting of two edges.
  const byPlace = new Map([...portsAt('tailport'), ...portsAt('headport')].map((port) => [port.start, port]));
  const ports = [...byPlace.values()].sort(byStart);
  const [first] = ports;
  if (!first) return null;
  const { valueSpan } = origins.settingOf(origins.root, 'splines')!;
  return {
    message: `splines=ortho does not route an edge to its port${andElsewhere(ports)}`,
    help: 'set splines=spline, or remove the ports',
    ...first.valueSpan,
    fix: unsafeFix('Set splines=spline', [{ ...valueSpan, text: 'spline' }]),
  };
}
