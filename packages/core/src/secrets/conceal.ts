import { hiddenTextsIn, partsOf, quotedIn, quotedPiecesOf } from '@decant/format/internal';
import { customMark, INVALID, isPlainObject } from '@decant/result/internal';
import type { Computed, Fault, OwnMark, PlacedMark } from '@decant/result/internal';
import type { Conceal } from '../engine/errors.js';
import { atOrigin, rewriteFault } from '../messages/rewrite.js';
import { misplacedIn } from './misplaced.js';
import { secrecyOf } from './secrecy.js';
import { concealedValue, placesIn, secretsAt, secretsOf, type Secrets } from './stand-ins.js';

const NO_CHOICES: OwnMark = { problem: { code: 'value', message: INVALID, expected: [] } };

/** False for `''`, `0`, `true` and the like. They are in many other places too, so hiding those would not help. */
export function isDistinctive(value: unknown): boolean {
  return !!value && value !== true;
}

/** True if a mark lists accepted constants. `null` and `undefined` are not secret, so they do not count. */
function listsConstants({ problem, known }: OwnMark): boolean {
  return problem.code === 'value' && !known?.every((constant) => constant == null);
}

/** A mark that does not say which constants are accepted. */
export function withoutConstants({ mark }: PlacedMark): OwnMark {
  // The message of another library may list constants, and we cannot tell if it does.
  if (mark.origin === 'fromStandardSchema') return customMark(INVALID);
  return listsConstants(mark) ? NO_CHOICES : mark;
}

/** The parts of a value that are declared secret, whether or not decoding got to them. */
function declaredIn(root: unknown, secrets: Secrets): unknown[] {
  const found: unknown[] = [];
  const places = new Map([[root, secrets]]);
  for (const [value, place] of places) {
    if (!place.secrecy) continue;
    const isArray = Array.isArray(value);
    if (place.secrecy.isSecret || !(isArray || isPlainObject(value))) found.push(value);
    else {
      for (const [name, child] of Object.entries(value)) {
        const below = secretsAt(place, isArray ? Number(name) : name);
        if (below.secrecy?.isSecret) found.push(child);
        else if (below.secrecy && !places.has(child)) places.set(child, below);
      }
    }
  }
  return found;
}

/** Finds the computed texts of an error that quote a secret. */
function quotationsIn(root: Fault, secrets: Secrets): Set<Computed> {
  const places = new Map<Computed, Secrets>();
  const collect = atOrigin(({ mark, path }) => {
    const above = path.slice(0, path.length - (mark.computed?.depth ?? 0));
    if (mark.computed) places.set(mark.computed, above.reduce(secretsAt, secrets));
    return mark;
  });
  rewriteFault(root, collect);
  if (places.size === 0) return new Set();
  try {
    // The reports of one check share its value.
    const given = new Map([...places].map(([{ value }, place]) => [value, place]));
    const declared = [[root.input, secrets] as const, ...given].map((args) => declaredIn(...args));
    const allText = [...places.keys()].map(({ text }) => text).join('\n');
    const suspects = quotedPiecesOf(hiddenTextsIn([secrets.values, declared], true), allText);
    const holdsSecret = (value: unknown, { secrecy, values }: Secrets): boolean =>
      !!secrecy || [...partsOf(value)].some((part) => values.has(part));
    const quoting = [...places].filter(
      ([{ text, value, isThrown }, place]) =>
        suspects.some(quotedIn(text)) || (isThrown && holdsSecret(value, place)),
    );
    return new Set(quoting.map(([computed]) => computed));
  } catch {
    // A getter threw, so we cannot know what the values hold.
    return new Set(places.keys());
  }
}

/** Replaces the secrets in the inputs of a fault by stand-ins. It changes the fault, so pass a copy. */
function concealInputs(copy: Fault, secrets: Secrets): void {
  for (const [fault, place] of placesIn(copy, secrets))
    Object.assign(fault, { input: concealedValue(fault.input, place) });
}

/** Takes the secrets out of a fault: out of the input that it refers to, its messages and its details. */
export const conceal: Conceal = (root, decoder, context) => {
  const values = context.secrets ?? new Set();
  const secrets = secretsOf(secrecyOf([decoder]), values);
  if (!secrets.secrecy && values.size === 0) return root;
  for (const value of misplacedIn(root, secrets)) if (isDistinctive(value)) values.add(value);
  const quoting = quotationsIn(root, secrets);

  const redact = atOrigin(({ mark, owner, path }) => {
    if (mark.computed && quoting.has(mark.computed)) return customMark(INVALID);
    // The error that a hand-written tiny codec has `written` may hold any part of the input.
    if ('written' in mark) return { problem: mark.problem, computed: mark.computed };
    if (!listsConstants(mark)) return mark;
    const place = path.reduce(secretsAt, secrets);
    return place.secrecy?.isSecret || place.values.has(owner.input) ? NO_CHOICES : mark;
  });
  const copy = rewriteFault(root, redact);
  concealInputs(copy, secrets);
  return { ...copy, secrets: values };
};
