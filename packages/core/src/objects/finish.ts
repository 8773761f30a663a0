import { addMark, isAtIssueLimit } from '../engine/faults.js';
import type { NodeOf, ObjectNode } from '../engine/node.js';
import { unknownKey, unsafeKey } from './keys.js';
import type { Finish } from './object-run.js';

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
