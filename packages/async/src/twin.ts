import type { Decoder, DecoderNode } from '@decant/core';
import { childrenOf, containerOf, memoize, raise, rebuild, withRun } from '@decant/core/internal';
import type { Context, Run } from '@decant/core/internal';
import { Frame, type Call } from './frame.js';
import { capture, PENDING, replay, WAITING, type Outcome } from './outcome.js';
import type { WaitingDecode } from './waiting-decode.js';

/** A frame takes several times the stack of an ordinary run, so no more than this many are on it. */
const MAX_HEIGHT = 300;

function decodeOf(context: Context): WaitingDecode {
  return context.waiter as WaitingDecode;
}

/** Tells whether a decoder may get to an async step. A callback may choose any decoder to go on with. */
const mayWait: (decoder: Decoder<unknown>) => boolean = /* @__PURE__ */ memoize((decoder) => {
  const { node } = decoder;
  const isOpen = '~async' in node || ['lazy', 'custom', 'transform'].includes(node.kind);
  return isOpen || hasWaitingChild(decoder);
});

function hasWaitingChild(decoder: Decoder<unknown>): boolean {
  return childrenOf(decoder).some((child) => mayWait(child.decoder));
}

/** Runs a child for the first time, and gives its outcome unless it waits. */
function begin(call: Call, run: Run, input: unknown, context: Context): Outcome | undefined {
  const decode = decodeOf(context);
  const outer = decode.call;
  decode.call = call;
  if (decode.height < MAX_HEIGHT) call.outcome = capture(run, input, context);
  else decode.postpone(run, input);
  decode.call = outer;
  return call.outcome;
}

/** The run that takes the place of child number `index`: it runs the child once, however many rounds there are. */
function standIn(parent: DecoderNode, index: number, run: Run): Run {
  // These parents go on to the next child when one has failed, so their children wait together.
  const waiting = containerOf(parent) || parent.kind === 'intersection' ? PENDING : WAITING;
  const isKey = parent.kind === 'record' && parent.key !== undefined && index === 0;
  return (input, context) => {
    const frame = decodeOf(context).frame as Frame;
    // Which of a record's values are decoded depends on the keys before them.
    const isEarly = waiting === WAITING ? frame.waiting > 0 : frame.isKeyWaiting && !isKey;
    if (isEarly) return raise(context, waiting);
    const call = frame.next(index);
    const outcome = call.outcome ?? begin(call, run, input, context);
    frame.add(call);
    if (outcome) return replay(outcome, context);
    frame.isKeyWaiting ||= isKey;
    return raise(context, waiting);
  };
}

function makeTwin(decoder: Decoder<unknown>): Decoder<unknown> {
  const { node } = decoder;
  // A step waits as its last act, so only a child that waits calls for another round.
  if (node.kind !== 'lazy' && !hasWaitingChild(decoder)) return decoder;
  let children = 0;
  const rebuilt = rebuild(decoder, (child) => {
    // A `lazy` may be asked for its one child again and again.
    const index = node.kind === 'lazy' ? 0 : children++;
    return withRun(child, standIn(node, index, twinOf(child)['~run']));
  });
  const run = rebuilt['~run'];
  return withRun(decoder, (input, context) => {
    const decode = decodeOf(context);
    const excess = node.kind === 'lazy' && decode.excessAt(input);
    if (excess) return raise(context, excess);
    const frame = new Frame(decode.call, run, input, decode.nesting);
    const value = decode.round(frame, context);
    if (frame.waiting > 0 && node.kind === 'lazy') decode.noteWaitAt(input);
    // Outcomes are found by their order, so a record must have the same keys in every round.
    if (frame.waiting > 0 && node.kind === 'record') frame.input = { ...(input as object) };
    return value;
  });
}

/**
 * The decoder that does what `decoder` does, and can wait. It is made of the ordinary decoders, each
 * around stand-ins for its children. A part that cannot wait is left as it is.
 */
export const twinOf: (decoder: Decoder<unknown>) => Decoder<unknown> = /* @__PURE__ */ memoize(
  (decoder) => (mayWait(decoder) ? makeTwin(decoder) : decoder),
);
