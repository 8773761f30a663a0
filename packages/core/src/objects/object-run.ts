import { isPlainObject, type Mark } from '@decant/result/internal';
import { addMark, isAtIssueLimit, isFatal, isPending, type OpenFault } from '../engine/faults.js';
import type { DecoderNode, FieldNode } from '../engine/node.js';
import { fail, raise, takeFault } from '../engine/run.js';
import type { ContainerRun, Context, Run } from '../engine/run.js';
import { hasDefault } from '../wrappers/has-default.js';
import { hasKey, missingField, NOT_OBJECT, valueAt } from './keys.js';

/** An object that is read or written by key. */
export type Entries = Record<string, unknown>;

/** Runs after an object's fields are decoded. Returns the object's fault, if it has one. */
export type Finish = (
  input: Entries,
  output: Entries,
  open: OpenFault | undefined,
  context: Context,
) => OpenFault | undefined;

/** A field, with the facts about it that the loop needs for every input. */
interface PreparedField extends FieldNode {
  readonly run: Run;
  /** The kind of the field's decoder. For an `optional`, it is the kind of the decoder inside. */
  readonly kind: DecoderNode['kind'];
  /** True if `Object.prototype` has the key, such as `constructor`. */
  readonly isInherited: boolean;
  /** True if the value `undefined` is accepted and left out of the output. */
  readonly skipsUndefined: boolean;
}

/** V8 turns an object into a slow dictionary if more keys than this are assigned to it. */
const MAX_FAST_KEYS = 16;

function prepareField({ name, key, decoder, presence }: FieldNode): PreparedField {
  const { node } = decoder;
  const isOptional = node.kind === 'optional';
  const keepsUndefined = isOptional && node.accepts.includes(undefined) && !node.fallback.length;
  return {
    name,
    key,
    decoder,
    presence,
    run: decoder['~run'],
    kind: (isOptional ? node.inner.node : node).kind,
    isInherited: key in Object.prototype,
    skipsUndefined: presence === 'implicit' && keepsUndefined,
  };
}

/** True if the field's decoder is sure to return the value as it is, so that we need not call it. */
function isPlainlyValid({ kind }: PreparedField, value: unknown): boolean {
  if (kind === 'string') return typeof value === 'string';
  if (kind === 'number') return Number.isFinite(value);
  return kind === 'boolean' && typeof value === 'boolean';
}

/**
 * Takes the fault of a field from the context, and returns it as a mark of the object. If the field had
 * no value and has no default, the mark says that the key is missing.
 */
function fieldMark(
  fields: readonly FieldNode[],
  field: FieldNode,
  given: unknown,
  context: Context,
): Mark {
  const fault = takeFault(context);
  const isAbsent = given === undefined && field.presence === 'implicit';
  return isAbsent && !isFatal(fault) && !isPending(fault) && !hasDefault(field.decoder)
    ? missingField(fields, field, context)
    : { key: field.key, fault };
}

/**
 * The one object decoder. It is on the stack once for each level of a recursive input, so it keeps
 * few variables.
 */
export function objectRun(fields: readonly FieldNode[], finish?: Finish): ContainerRun {
  const prepared = fields.map(prepareField);
  const run: ContainerRun = (input, context, from = 0, open) => {
    if (!isPlainObject(input)) return fail(context, input, NOT_OBJECT);
    // Prototype pollution assigns keys, and an assigned key is enumerable.
    context.isClean ??= !Object.keys(Object.prototype).length;
    const output: Entries = {};
    for (; from < prepared.length && !isAtIssueLimit(open); from++) {
      const field = prepared[from] as PreparedField;
      // If the inputs differ in their keys, V8 runs `Reflect.get` much faster than `input[key]`.
      const given: unknown =
        context.isClean && !field.isInherited
          ? Reflect.get(input, field.key)
          : valueAt(input, field.key);
      if (given === undefined) {
        if (field.skipsUndefined) continue;
        if (field.presence !== 'implicit' && !hasKey(input, field.key)) {
          if (field.presence === 'required')
            open = addMark(open, input, missingField(fields, field, context));
          continue;
        }
      }
      const value = isPlainlyValid(field, given) ? given : field.run(given, context);
      if (context.fault) open = addMark(open, input, fieldMark(fields, field, given, context));
      else if (value !== undefined || field.presence !== 'implicit') output[field.name] = value;
    }
    if (finish) open = finish(input, output, open, context);
    return open ? raise(context, open) : output;
  };

  if (fields.length <= MAX_FAST_KEYS) return run;
  // Keep one object with all these keys alive, so that V8 reuses its hidden class for the outputs.
  return Object.assign(run, {
    model: Object.fromEntries(fields.map((field) => [field.name, field])),
  });
}
