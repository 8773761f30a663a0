import { asAnnotation, LazyAnnotation, type Annotation } from './annotation.js';
import { faultAbout, type ChildMark, type Fault } from './fault.js';
import { isPlainObject } from './values.js';

/** A value is searched for annotations this many levels down. */
const MAX_LEVELS = 100;

/** True for an annotation from any installed copy. Parsed data cannot pass for one, as it has no methods. */
function isAnnotation(value: object): value is LazyAnnotation {
  return typeof (value as Partial<LazyAnnotation>).child === 'function' && 'fault' in value;
}

/** The fault of a value that is or holds annotations. In its `input`, each is replaced by its value. */
function faultWithin(value: unknown, seen: Set<unknown>, levels: number): Fault | undefined {
  if (!Array.isArray(value) && !isPlainObject(value)) return undefined;
  if (isAnnotation(value)) return value.fault;
  if (levels === 0 || seen.has(value)) return undefined;
  seen.add(value);
  // Read the descriptors, so that no getter is called.
  const found = Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(
    ([name, property]): ChildMark[] => {
      const fault = faultWithin(property.value, seen, levels - 1);
      return fault ? [{ key: Array.isArray(value) ? Number(name) : name, fault }] : [];
    },
  );
  if (found.length === 0) return undefined;
  const inputs = Object.fromEntries(found.map(({ key, fault }) => [key, fault.input]));
  const marks = found.filter(({ fault }) => fault.count > 0);
  return {
    input: Array.isArray(value)
      ? Object.assign([...(value as unknown[])], inputs)
      : { ...value, ...inputs },
    marks,
    count: marks.reduce((sum, { fault }) => sum + fault.count, 0),
  };
}

/**
 * Marks a value with a message. `define`, `chain` and `reject` take the annotation in place of a
 * message, to echo another value than the one they were given. Annotations inside the value, such
 * as the errors of other decodes, keep their issues, at their keys.
 *
 * @example
 * annotate({ id: 1 }, 'Unknown user').issues; // [{ path: [], code: 'custom', message: 'Unknown user' }]
 */
export function annotate(value: unknown, text?: string): Annotation {
  const inner = faultWithin(value, new Set(), MAX_LEVELS) ?? { input: value, marks: [], count: 0 };
  if (text === undefined) return asAnnotation(new LazyAnnotation(inner));
  const marks = [...inner.marks, ...faultAbout(inner.input, text, inner.input).marks];
  return asAnnotation(new LazyAnnotation({ ...inner, marks, count: inner.count + 1 }));
}
