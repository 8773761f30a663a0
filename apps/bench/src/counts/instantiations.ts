import { createProgramOf, ts } from '../typescript.js';

const OBJECTS = 100;

/** Each field's decoder, and the type that it must give. */
const FIELDS = [
  ['number', 'number'],
  ['string', 'string'],
  ['boolean', 'boolean'],
  ['optional(string)', 'string | undefined'],
  ['array(string)', 'string[]'],
  ['nullable(number)', 'number | null'],
  ['email', 'string'],
  ['optional(number)', 'number | undefined'],
  ['array(number)', 'number[]'],
  ['string', 'string'],
] as const;

/** Keys differ between the objects, so that the checker can reuse none of them. */
function declareObject(index: number): string {
  const key = (field: number): string => `field${index}_${field}`;
  return `
    export const decoder${index} = object({ ${FIELDS.map(([decoder], at) => `${key(at)}: ${decoder}`).join(', ')} });
    export type Type${index} = DecoderType<typeof decoder${index}>;
    export function read${index}(input: unknown): [${FIELDS.map(([, type]) => type).join(', ')}] {
      const value: Type${index} = decoder${index}.verify(input);
      return [${FIELDS.map((_, at) => `value.${key(at)}`).join(', ')}];
    }`;
}

/** How many types TypeScript instantiates for 100 objects of 10 fields, with every field read. */
export function countInstantiations(library: '@decant/all' | 'decoders'): number {
  const text = `
    import { array, boolean, email, nullable, number, object, optional, string } from '${library}';
    import type { DecoderType } from '${library}';
    ${Array.from({ length: OBJECTS }, (_, index) => declareObject(index)).join('\n')}
    // @ts-expect-error This compiles only if the inferred type has decayed to any.
    export const wrong: Type0['field0_0'] = 'text';`;
  const { program, host } = createProgramOf(text);
  const faults = ts.getPreEmitDiagnostics(program);
  if (faults.length > 0) throw new Error(ts.formatDiagnostics(faults.slice(0, 5), host));
  return program.getInstantiationCount();
}
