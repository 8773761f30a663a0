import type { Annotation } from '@decant/result';
import { clip, faultOf, placeMarks } from '@decant/result/internal';
import { squeeze } from './repr.js';
import { isHidden, messageOf, type FormatOptions } from './secrets.js';
import { MAX_MESSAGE, plural } from './text.js';

/** The messages of a failure, arranged for a form. */
export interface FlatErrors {
  /** The messages about the input as a whole. */
  formErrors: string[];
  /** The messages about each field, by its dotted path, such as `'items.0.name'`. */
  fieldErrors: Record<string, string[]>;
}

/** The maximum length of a key of `fieldErrors`. */
const MAX_PATH = 500;

/**
 * Sorts the messages of a failure by the field that each is about. The result is plain data, which you
 * can send to a browser. If it is too long, the last of `formErrors` says how many issues are left out.
 *
 * @example
 * const { error } = object({ user: object({ age: number }) }).decode({ user: { age: '33' } });
 * if (error) flatten(error);
 * // { formErrors: [], fieldErrors: { 'user.age': ['Must be number'] } }
 */
export function flatten(error: Annotation, options?: FormatOptions): FlatErrors {
  const placedMarks = placeMarks(faultOf(error));
  const formErrors: string[] = [];
  const fields = new Map<string, string[]>();
  let room = MAX_MESSAGE - 100;
  for (const [index, placed] of placedMarks.entries()) {
    const keys = placed.path.map((key) => clip(String(key), MAX_PATH));
    const path = squeeze(keys.join('.'), MAX_PATH);
    const message = messageOf(placed.mark, isHidden(placed, options));
    room -= JSON.stringify({ [path]: [message] }).length;
    if (room < 0) {
      formErrors.push(`... and ${plural(placedMarks.length - index, 'more issue')}`);
      break;
    }
    if (keys.length === 0) formErrors.push(message);
    else fields.set(path, [...(fields.get(path) ?? []), message]);
  }
  // Unlike assignment, this makes `__proto__` a key like any other.
  return { formErrors, fieldErrors: Object.fromEntries(fields) };
}
