import type { Fault } from '@decant/result/internal';
import { addMark, isAtIssueLimit, isPending, type OpenFault } from '../engine/faults.js';
import type { NodeOf, ObjectNode } from '../engine/node.js';
import { takeFault } from '../engine/run.js';
import { unknownKey, unsafeKey } from './keys.js';
import type { Entries, Finish } from './object-run.js';

/** Refuses the keys that no field reads or, if the object keeps them, copies them to the output. */
function extraKeysOf(node: NodeOf<'object'>): Finish {
  const known = node.fields.map((field) => field.key);
  const keys = new Set(known);
  const names = new Set(node.fields.map((field) => field.name));
  const isKeeping = node.extraKeys === 'keep';

  return (input, output, open) => {
    // Keys mostly come in the declared order, and a comparison is faster than a lookup.
    let next = 0;
    for (const key in input) {
      if (key === known[next]) next++;
      else if (!keys.has(key) && Object.hasOwn(input, key)) {
        if (isAtIssueLimit(open)) break;
        // If we kept a key that is the name of a renamed field, its unchecked value would replace
        // the field's.
        if (!isKeeping || names.has(key)) open = addMark(open, input, unknownKey(key, known));
        else if (key === '__proto__') open = addMark(open, input, unsafeKey(key, input[key]));
        else output[key] = input[key];
      }
    }
    return open;
  };
}

/** Decodes the keys that no field reads with the record `others`, and adds them to the output. */
export function restOf({ fields, others }: NodeOf<'objectWithRest'>): Finish {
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

/** Adds an object's checks to the handling of its other keys. The checks run last. */
export function withChecks(node: ObjectNode, otherKeys: Finish | undefined): Finish | undefined {
  const checks = node['~checks']?.finishOf(node.fields, node);
  if (!otherKeys || !checks) return otherKeys ?? checks;
  return (input, output, open, context) =>
    checks(input, output, otherKeys(input, output, open, context), context);
}

/** What an object without a rest does after its fields, if anything. */
export function finishOf(node: NodeOf<'object'>): Finish | undefined {
  return withChecks(node, node.extraKeys === 'drop' ? undefined : extraKeysOf(node));
}
