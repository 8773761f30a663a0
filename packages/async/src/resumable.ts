import type { Decoder, DecoderNode } from '@decant/core';
import { childrenOf, containerOf, memoize, raise, rebuild, withRun } from '@decant/core/internal';
import type { Context, Run } from '@decant/core/internal';
import { Frame, type Call } from './frame.js';
import { capture, PENDING, replay, WAITING, type Outcome } from './outcome.js';
import type { WaitingDecode } from './waiting-decode.js';

/** A frame takes several times the stack of an ordinary run, so the stack holds at most this many. */
const MAX_HEIGHT = 300;

function decodeOf(context: Context): WaitingDecode {
  return context.waiter as WaitingDecode;
}

/** True if a decoder may reach an async step. */
const mayWait: (decoder: Decoder<unknown>) => boolean = /* @__PURE__ */ memoize((decoder) => {
  const { node } = decoder;
  // In these, a function of the user's may choose any decoder to continue with.
  const mayChoose = node.kind === 'lazy' || node.kind === 'custom' || node.kind === 'transform';
  return mayChoose || '~async' in node || hasWaitingChild(decoder);
});

function hasWaitingChild(decoder: Decoder<unknown>): boolean {
  return childrenOf(decoder).some((child) => mayWait(child.decoder));
}

/** Runs a child for the first time, and returns its outcome unless it waits. */
function begin(call: Call, run: Run, input: unknown, context: Context): Outcome | undefined {
  const decode = decodeOf(context);
  const outer = decode.call;
  decode.call = call;
  if (decode.height < MAX_HEIGHT) call.outcome = capture(run, input, context);
  else decode.postpone(run, input);
  decode.call = outer;
  return call.outcome;
}

/** Wraps the run of child number `index`, so that each call is made once and replayed in later passes. */
function onceRun(parent: DecoderNode, index: number, run: Run): Run {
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

function createResumable(decoder: Decoder<unknown>): Decoder<unknown> {
  const { node } = decoder;
  // Nothing in a decoder follows its own async step, so only a waiting child needs another pass.
  if (node.kind !== 'lazy' && !hasWaitingChild(decoder)) return decoder;
  let children = 0;
  const rebuilt = rebuild(decoder, (child) => {
    // A `lazy` may be asked for its one child again and again.
    const index = node.kind === 'lazy' ? 0 : children++;
    return withRun(child, onceRun(node, index, resumableOf(child)['~run']));
  });
  const run = rebuilt['~run'];
  return withRun(decoder, (input, context) => {
    const decode = decodeOf(context);
    const frame = new Frame(decode.call, run, input, decode.nesting);
    if (node.kind === 'lazy') {
      frame.repeat ??= decode.repeats.repeatAt(input);
      const fault = frame.repeat && decode.repeats.faultAt(input);
      if (fault) return raise(context, fault);
    }
    const value = decode.runPass(frame, context);
    if (frame.waiting > 0 && node.kind === 'lazy') decode.repeats.countWait(input, frame.repeat);
    // Outcomes are found by their order, so a record must have the same keys in every pass.
    if (frame.waiting > 0 && node.kind === 'record') frame.input = { ...(input as object) };
    return value;
  });
}

/**
 * A copy of `decoder` that can stop at an async step and resume later. It is built from the ordinary
 * decoders, each with a `Frame` that saves the outcomes of its children. Parts that never wait are shared.
 */
export const resumableOf: (decoder: Decoder<unknown>) => Decoder<unknown> = /* @__PURE__ */ memoize(
  (decoder) => (mayWait(decoder) ? createResumable(decoder) : decoder),
);
