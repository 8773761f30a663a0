import { addMark, isAtIssueLimit } from '../engine/faults.js';
import type { NodeOf } from '../engine/node.js';
import { unknownKey, unsafeKey } from './keys.js';
import type { Finish } from './object-run.js';

/** Refuses the keys that no field reads or, if the object keeps them, copies them to the output. */
function extraKeysOf(node: NodeOf<'object'>): Finish {
  const known = node.fields.map((field) => field.key);
  const keys = new Set(known);
  const names = new Set(node.fields.map((field) => field.name));
  const isKeeping = node.extraKeys === 'keep';

  return (input, output, open) => {
    // Keys mostly come in the declared order, and comparing is quicker than looking up.
    let next = 0;
    for (const key in input) {
      if (key === known[next]) next++;
      else if (!keys.has(key) && Object.hasOwn(input, key)) {
        if (isAtIssueLimit(open)) break;
        // Keeping a key that a renamed field goes by would put an unchecked value in its place.
        if (!isKeeping || names.has(key)) open = addMark(open, input, unknownKey(key, known));
        else if (key === '__proto__') open = addMark(open, input, unsafeKey(key, input[key]));
        else output[key] = input[key];
      }
    }
    return open;
  };
}

/** What an object does after its fields, if anything: its other keys first, and then its checks. */
export function finishOf(node: NodeOf<'object'>): Finish | undefined {
  const extraKeys = node.extraKeys === 'drop' ? undefined : extraKeysOf(node);
  const checks = node['~checks']?.finishOf(node.fields);
  if (!extraKeys || !checks) return extraKeys ?? checks;
  return (input, output, open, context) =>
    checks(input, output, extraKeys(input, output, open, context), context);
}
