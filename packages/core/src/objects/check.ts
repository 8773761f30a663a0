import { quote } from '@decant/format/internal';
import { assertArgument } from '../engine/arguments.js';
import type { Check, WaitingCheck } from '../engine/check-types.js';
import type { Decoder } from '../engine/decoder-type.js';
import { withStep } from '../engine/decoder.js';
import type { Report } from '../messages/report.js';
import { meta } from '../wrappers/meta.js';
import { checksOf } from './check-run.js';
import { createObject } from './create-object.js';
import type { ObjectDecoder, ObjectKind, Shape } from './object-types.js';

/** The arguments of `check` and `checkAsync` that follow the decoder. */
export type CheckArguments = [Check['callback']] | [readonly PropertyKey[], Check['callback']];

function withCheck(decoder: Decoder<unknown>, added: Check, caller: string): Decoder<unknown> {
  const { node, shape } = decoder as Decoder<unknown> & { shape?: Shape };
  if (node.kind === 'meta') return meta(withCheck(node.inner, added, caller), node.meta);
  if (node.kind === 'nullsAsAbsent') {
    return Object.assign(node['~around'](withCheck(node.inner, added, caller)), shape && { shape });
  }
  const earlier = '~checks' in node ? node['~checks'] : undefined;
  const checks = checksOf([...(earlier?.list ?? []), added]);
  const waiting = checks.list.find((each) => each.waiting)?.waiting;
  const details = { '~checks': checks, ...(waiting && { '~async': waiting.validate }) };
  if ('fields' in node) {
    const unknown = added.names?.find((name) => !node.fields.some((field) => field.name === name));
    if (unknown !== undefined) throw new Error(`The object has no field ${quote(unknown)}`);
    return Object.assign(createObject({ ...node, ...details }), { shape });
  }
  if (added.names) {
    throw new TypeError(
      `${caller}() with keys takes a decoder made by object, exact, inexact or fields`,
    );
  }
  const inner = earlier && node.kind === 'refine' ? node.inner : decoder;
  return withStep(inner, 'refine', checks.step, details);
}

/** Implements `check` and, with `waiting`, `checkAsync`. */
export function addCheck(
  decoder: Decoder<unknown>,
  args: CheckArguments,
  waiting?: WaitingCheck,
): Decoder<unknown> {
  const caller = waiting ? 'checkAsync' : 'check';
  const [keys, callback] = args.length === 1 ? [undefined, args[0]] : args;
  assertArgument(decoder, 'decoder', `The first argument of ${caller}()`);
  assertArgument(callback, 'function', `The last argument of ${caller}()`);
  if (args.length > 1 && !Array.isArray(keys)) {
    throw new TypeError(`The keys of ${caller}() must be a list of fields`);
  }
  return withCheck(decoder, { names: keys?.map(String), callback, waiting }, caller);
}

/** What `check` keeps of a decoder: its types and, of an object, what `extend` builds on. */
type Checked<D extends Decoder<unknown>> = D extends {
  shape: infer S extends Shape;
  '~kind': infer Kind extends ObjectKind;
}
  ? ObjectDecoder<S, Kind>
  : Decoder<D['~output'], D['~input'], D['~twoWay']>;

/**
 * Adds a check that may report several issues, each at its own path. It runs once the value is valid,
 * and so do all other checks, whatever this one reports.
 *
 * @example
 * const names = check(array(string), (list, report) => {
 *   list.forEach((name, at) => {
 *     if (list.indexOf(name) < at) report('Is listed twice', { path: [at] });
 *   });
 * });
 * names.decode(['a', 'b', 'a']).error?.issues[0]?.path; // [2]
 */
export function check<D extends Decoder<unknown>>(
  decoder: D,
  callback: (value: D['~output'], report: Report) => void,
): Checked<D>;
/**
 * Adds a check of some fields of an object. It runs as soon as those are valid, whatever else is
 * wrong, and goes along through `extend`, `pick` and `omit`. A path names a field as the output does.
 *
 * @example
 * const passwords = check(object({ password: string, again: string }), ['password', 'again'], (value, report) => {
 *   if (value.password !== value.again) report('Must match', { path: ['again'] });
 * });
 * extend(passwords, { email }).decode({ password: 'x', again: 'y' }).error?.issues.length; // 2
 */
export function check<
  D extends Decoder<object> & { readonly shape: Shape },
  Name extends keyof D['~output'] & keyof D['shape'],
>(
  decoder: D,
  keys: readonly Name[],
  callback: (value: Pick<D['~output'], NoInfer<Name>>, report: Report) => void,
): Checked<D>;
export function check(decoder: Decoder<unknown>, ...args: CheckArguments): Decoder<unknown> {
  return addCheck(decoder, args);
}
