import * as d from '@decant/all';
import { repeat, seeded } from '../speed/samples.js';

const ROLES = ['reader', 'editor', 'owner'];
const CITIES = ['Lisbon', 'Zürich', 'Washington, D.C.', 'Osaka', 'Nairobi'];

/** A row of a list of members. It is flat, so that every format can hold it. */
export const member: d.Decoder<unknown> = d.object({
  id: d.natural,
  name: d.string,
  email: d.email,
  role: d.oneOf(ROLES),
  city: d.string,
  balance: d.number,
  active: d.boolean,
  note: d.string,
});

export type Member = Record<string, string | number | boolean>;

export function members(count: number): Member[] {
  const below = seeded(3);
  const word = (): string =>
    repeat(3 + below(7), () => String.fromCharCode(97 + below(26))).join('');
  return repeat(count, () => ({
    id: below(1e7),
    name: `${word()} ${word()}`,
    email: `${word()}@${word()}.example`,
    role: ROLES[below(ROLES.length)] ?? '',
    city: CITIES[below(CITIES.length)] ?? '',
    balance: below(1e6) / 100,
    active: below(2) === 0,
    note: repeat(2 + below(12), word).join(' '),
  }));
}

/** The members as a TOML array of tables. */
export function tomlOf(rows: readonly Member[]): string {
  const pairs = (row: Member): string[] =>
    Object.entries(row).map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`);
  return rows.map((row) => `[[members]]\n${pairs(row).join('')}`).join('\n');
}
