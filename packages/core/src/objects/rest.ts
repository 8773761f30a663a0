import type { Fault } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { addMark, isAtIssueLimit, isPending, type OpenFault } from '../engine/faults.js';
import type { NodeOf, ObjectNode } from '../engine/node.js';
import { takeFault } from '../engine/run.js';
import { createObject } from './create-object.js';
import { unknownKey } from './keys.js';
import type { Entries, Finish } from './object-run.js';

/** Decodes the keys that no field reads with the record `others`, and adds them to the output. */
function restOf({ fields, others }: NodeOf<'objectWithRest'>): Finish {
  const known = fields.map((field) => field.key);
  const keys = new Set(known);
  const names = new Set(fields.map((field) => field.name));
  const run = others['~run'];

  return (input, output, open, context) => {
    if (isAtIssueLimit(open)) return open;
    const rest = run(entriesWithout(input, keys), context) as Entries;
    if (context.fault) return withMarksOf(takeFault(context), open, input);
    for (const key of Object.keys(rest)) {
      // This key is the name of a renamed field, whose place in the output it would take.
      if (names.has(key)) open = addMark(open, input, unknownKey(key, known));
      else output[key] = rest[key];
    }
    return open;
  };
}

/** A copy of an object without some keys. It has no prototype, so `__proto__` is an ordinary key. */
function entriesWithout(input: Entries, keys: ReadonlySet<string>): Entries {
  const copy = Object.create(null) as Entries;
  for (const key of Object.keys(input)) if (!keys.has(key)) copy[key] = input[key];
  return copy;
}

/** Adds the marks of the record's fault to the object's fault. */
function withMarksOf(fault: Fault, open: OpenFault | undefined, input: Entries): OpenFault {
  // A pending fault has no marks. As a child, it still tells the checks that the object must wait.
  if (isPending(fault)) return addMark(open, input, { key: '', fault });
  const marks = [...(open?.marks ?? []), ...fault.marks];
  return { input, marks, count: (open?.count ?? 0) + fault.count };
}

/** Makes an object whose undeclared keys the record `others` decodes. It has no `shape`. */
export function createObjectWithRest(
  base: Pick<ObjectNode, 'fields' | 'presence' | '~checks' | '~async'>,
  others: Decoder<unknown>,
): Decoder<unknown> {
  const { fields, presence, '~checks': checks, '~async': validate } = base;
  return createObject({
    kind: 'objectWithRest',
    fields,
    others,
    presence,
    '~restOf': restOf,
    '~checks': checks,
    ...(validate && { '~async': validate }),
  });
}
