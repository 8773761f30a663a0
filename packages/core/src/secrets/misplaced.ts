import { isPlainObject, type Fault } from '@decant/result/internal';
import { rewriteFault } from '../messages/rewrite.js';
import { hasKey, valueAt } from '../objects/keys.js';
import type { Secrecy } from './secrecy.js';
import { placesIn, type Secrets } from './stand-ins.js';

/** The undeclared values of an object, if it lacks a key that holds a secret. */
function suspectsIn(input: unknown, secrecy: Secrecy): unknown[] {
  try {
    if (!isPlainObject(input)) return [];
    const declared = secrecy.keys();
    if (![...declared].some((key) => !hasKey(input, key) && secrecy.at(key))) return [];
    return Object.keys(input).flatMap((key) => (declared.has(key) ? [] : [valueAt(input, key)]));
  } catch {
    // A getter threw, so we cannot know what the object holds.
    return [input];
  }
}

/**
 * The values that may be a secret under another key, in the objects that have an issue of their own.
 * The key may be misspelt, or a callback may have failed before it could move the value.
 */
export function misplacedIn(root: Fault, secrets: Secrets): unknown[] {
  // The copy has only the issues that can be reported.
  const reported = rewriteFault(root, ({ mark }) => mark);
  return [...placesIn(reported, secrets)].flatMap(([{ input, marks }, { secrecy }]) =>
    secrecy && marks.some((mark) => !mark.fault) ? suspectsIn(input, secrecy) : [],
  );
}
