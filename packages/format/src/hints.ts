import type { Fault, OwnMark } from '@decant/result/internal';
import { dateHint } from './date-hints.js';
import { isHidden } from './secrets.js';
import { constantText } from './text.js';

/** A longer text is not compared, because it is unlikely to be a typo. */
const LONGEST = 100;
/** This many keys of an object are searched for a misspelling of a missing key. */
const MAX_KEYS = 1000;

/** A suggestion, and how far it is from what the input has. */
interface Hint {
  readonly text: string;
  readonly distance: number;
}

/** True if at most `edits` insertions, deletions, changes or swaps turn `a` into `b`. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const skipping = (inA: number, inB: number): boolean =>
    isWithin(a.slice(at + inA), b.slice(at + inB), edits - 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return skipping(1, 1) || skipping(1, 0) || skipping(0, 1) || (isSwap && skipping(2, 2));
}

/** The number of edits between two names, ignoring case and separators. `Infinity` if they are not close. */
function distanceOf(given: unknown, known: unknown): number {
  if (typeof given !== 'string' || typeof known !== 'string') {
    // '1' may stand for 1, but 2 is not a misspelling of 1.
    return Object(given) !== given && String(given) === String(known) ? 0 : Infinity;
  }
  if (given.length > LONGEST || known.length > LONGEST) return Infinity;
  const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const [a, b] = [bare(given), bare(known)];
  const length = Math.max(a.length, b.length);
  const allowed = length < 3 ? [0] : length < 7 ? [0, 1] : [0, 1, 2];
  return allowed.find((edits) => isWithin(a, b, edits)) ?? Infinity;
}

function near(given: unknown, candidates: readonly unknown[], lead: string = ''): Hint[] {
  return candidates.flatMap((candidate) => {
    const distance = distanceOf(given, candidate);
    return distance === Infinity ? [] : { text: lead + constantText(candidate), distance };
  });
}

/** Gives the hint, such as "Did you mean …?", for a mark that is on `owner`, if it has one. */
export type Suggest = (
  mark: OwnMark,
  hidden: boolean | undefined,
  owner: Fault,
) => string | undefined;

/** Makes the `Suggest` for one error. It lists the keys of each object only once. */
export function suggester(): Suggest {
  const keysOf = new Map<unknown, string[]>();

  function hintsOf(mark: OwnMark, hidden: boolean | undefined, { input }: Fault): Hint[] {
    const { key, known = [], branches = [] } = mark;
    switch (mark.problem.code) {
      case 'value':
        // A suggestion would reveal what the hidden value is close to.
        return hidden ? [] : near(input, known);
      case 'unknown_key': {
        const absent = known.filter((name) => !Object.hasOwn(input as object, name as string));
        return near(key, absent);
      }
      case 'missing_key': {
        const keys = keysOf.get(input) ?? Object.keys(input as object).slice(0, MAX_KEYS);
        keysOf.set(input, keys);
        const read = new Set(known);
        const unread = keys.filter((name) => !read.has(name));
        return near(key, unread, `${constantText(key)} instead of `);
      }
      case 'union':
        return branches.flatMap((reason) =>
          reason.mark.problem.code === 'union'
            ? []
            : hintsOf(reason.mark, hidden || isHidden(reason), reason.owner),
        );
      default:
        return [];
    }
  }

  return (mark, hidden, owner) => {
    const { problem } = mark;
    if (problem.code === 'format' && problem.message.endsWith('ISO8601 format'))
      return dateHint(problem.format, hidden ? '' : owner.input);
    try {
      const [best] = hintsOf(mark, hidden, owner).sort((a, b) => a.distance - b.distance);
      return best && `Did you mean ${best.text}?`;
    } catch {
      // A proxy threw when its keys were listed, so there is no hint.
      return undefined;
    }
  };
}
