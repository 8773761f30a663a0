// The programs whose size is counted, in Decant and in its peers.

const SMALL = `export const read = (x) =>
  object({ id: number, name: string, email: optional(email), tags: array(string) }).verify(x);`;

const smallInZod = (entry: string): string => `import * as z from '${entry}';
  export const read = (x) => z.object({ id: z.number(), name: z.string(),
    email: z.optional(z.email()), tags: z.array(z.string()) }).parse(x);`;

const formInZod = (entry: string): string => `import * as z from '${entry}';
  import de from 'zod/v4/locales/de.js';
  z.config(de());
  const form = z.object({ name: z.string().check(z.trim(), z.minLength(1), z.maxLength(100)),
    email: z.email(), age: z.coerce.number().check(z.gte(18)), topics: z.array(z.string()),
    newsletter: z.coerce.boolean(), password: z.string(), again: z.string() })
    .check(z.refine((x) => x.password === x.again, { message: 'Ungleich.', path: ['again'] }));
  export const read = (x) => {
    const result = form.safeParse(x);
    return result.success ? result.data : z.flattenError(result.error);
  };`;

const tinyIn = (entry: string): string => `
  import { array, field, fields, format, number, string } from '${entry}';
  const user = fields({ id: number, name: string, email: field(string, { optional: true }),
    tags: array(string) });
  export const read = (x) => {
    const result = user.decoder(x);
    return result.tag === 'Valid' ? result.value : format(result.error);
  };`;

/** Each program's source, by library. */
export const programs = {
  /** Verifies an object of four fields. */
  small: {
    decant: `import { email, number, object, optional, string } from '@decant/core';
      import { array } from '@decant/collections'; ${SMALL}`,
    'decant-all': `import { array, email, number, object, optional, string } from '@decant/all'; ${SMALL}`,
    decoders: `import { array, email, number, object, optional, string } from 'decoders'; ${SMALL}`,
    zod: smallInZod('zod'),
    'zod-mini': smallInZod('zod/mini'),
    valibot: `import * as v from 'valibot';
      export const read = (x) => v.parse(v.object({ id: v.number(), name: v.string(),
        email: v.optional(v.pipe(v.string(), v.email())), tags: v.array(v.string()) }), x);`,
  },
  /** Reads a form's text, and sorts German messages by field. valibot has the program's own messages. */
  form: {
    decant: `import { array, boolean, check, email, flatten, fromText, localize, min, object, sized,
        string, trimmed } from '@decant/all';
      import { de } from '@decant/locales';
      const fields = object({ name: trimmed(sized(string, { min: 1, max: 100 })),
        email, age: min(18), topics: array(string), newsletter: boolean, password: string, again: string });
      const form = localize(fromText(check(fields, ['password', 'again'], (x, report) => {
        if (x.password !== x.again) report('Ungleich.', { path: ['again'] });
      })), de);
      export const read = (x) => {
        const result = form.decode(x);
        return result.ok ? result.value : flatten(result.error);
      };`,
    zod: formInZod('zod'),
    'zod-mini': formInZod('zod/mini'),
    valibot: `import * as v from 'valibot';
      const fields = v.object({
        name: v.pipe(v.string(), v.trim(), v.minLength(1, 'Bitte ausfüllen.'),
          v.maxLength(100, 'Höchstens 100 Zeichen.')),
        email: v.pipe(v.string(), v.email('Keine gültige E-Mail-Adresse.')),
        age: v.pipe(v.string(), v.toNumber('Keine Zahl.'), v.minValue(18, 'Mindestens 18.')),
        topics: v.array(v.string()),
        newsletter: v.pipe(v.optional(v.string(), ''), v.toBoolean()),
        password: v.string(), again: v.string() });
      const form = v.pipe(fields, v.forward(v.partialCheck([['password'], ['again']],
        (x) => x.password === x.again, 'Ungleich.'), ['again']));
      export const read = (x) => {
        const result = v.safeParse(form, x);
        return result.success ? result.output : v.flatten(result.issues);
      };`,
  },
  /** Decodes the object of four fields with the API of tiny-decoders, and formats the error. */
  tiny: { decant: tinyIn('@decant/tiny'), 'tiny-decoders': tinyIn('tiny-decoders') },
} as const;

export type ProgramName = keyof typeof programs;

/** The target for what each program weighs with Decant, in gzipped bytes. */
export const SIZE_LIMITS: Readonly<Record<ProgramName, number>> = {
  small: 6400,
  form: 17_800,
  tiny: 16_000,
};
