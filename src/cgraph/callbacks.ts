import type { Agcbdisc } from '../graph/disciplines/disciplines.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { callMethod, Hooks } from '../graph/disciplines/hooks.js';
import { AGRAPH, type Flag } from '../graph/kinds.js';
import { assertLive, assertSameRoot } from '../graph/liveness.js';
import { status } from './support/arguments.js';

function hooksOf(g: Agraph): Hooks {
  const { state } = assertLive(g, AGRAPH);
  state.hooks ??= new Hooks();
  return state.hooks;
}

/** Adds callbacks for changes anywhere in the root of `g`. Each gets `state`. Those pushed first are called first. */
export function agpushdisc<State>(g: Agraph, disc: Agcbdisc<State>, state: State): void;
export function agpushdisc(g: Agraph, disc: Agcbdisc<undefined>): void;
export function agpushdisc(g: Agraph, disc: Agcbdisc<never>, state?: unknown): void {
  const hooks = hooksOf(g);
  hooks.stack = [...hooks.stack, { disc: disc as Agcbdisc, state }];
}

/** Removes `disc` from the stack or, without one, the last that was pushed. Returns 0, or -1 if there is none. */
export function agpopdisc<State>(g: Agraph, disc?: Agcbdisc<State> | null): number {
  const hooks = hooksOf(g);
  const at = hooks.stack.findLastIndex((frame) => !disc || frame.disc === disc);
  if (at >= 0) hooks.stack = hooks.stack.toSpliced(at, 1);
  return status(at >= 0);
}

/**
 * With a false flag, holds events back; with a true one, delivers those that were held and goes on delivering.
 * Returns whether events were being delivered before.
 */
export function agcallbacks(g: Agraph, flag: Flag): boolean {
  const hooks = hooksOf(g);
  const wasDelivering = !hooks.isHolding;
  if (flag) hooks.release();
  else hooks.isHolding = true;
  return wasDelivering;
}

/**
 * Calls the `ins` callback of `disc` for one object or, with a false `init`, its `del` callback. The object itself is
 * not changed. The callback gets the state that `disc` was pushed with, if it was.
 */
export function agmethod<State>(g: Agraph, obj: Agobj, disc: Agcbdisc<State>, init: Flag): void {
  assertSameRoot(g, obj);
  const state = g.state.hooks?.stack.findLast((frame) => frame.disc === disc)?.state;
  callMethod({ disc: disc as Agcbdisc, state }, init ? 'ins' : 'del', g, obj);
}
