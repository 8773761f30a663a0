import * as d from '@decant/all';
import { repeat, sample, seeded } from '../speed/samples.js';
import { array, boolean, number, object, oneOf, optional, string } from '../speed/schema.js';

const LEVELS = ['debug', 'info', 'warn', 'error'];

const schema = object({
  id: number,
  level: oneOf(LEVELS),
  message: string,
  request: object({ path: string, status: number, cached: boolean, user: optional(string) }),
  tags: array(string),
});

/** A line of a service's log. */
export const logRecord: d.Decoder<unknown> = d.object({
  id: d.integer,
  level: d.oneOf(LEVELS),
  message: d.string,
  request: d.object({
    path: d.string,
    status: d.number,
    cached: d.boolean,
    user: d.optional(d.string),
  }),
  tags: d.array(d.string),
});

/** Log records as JSON text, of about 220 bytes each. */
export function logLines(count: number): string[] {
  const random = seeded(2);
  return repeat(count, () => JSON.stringify(sample(schema, random)));
}
