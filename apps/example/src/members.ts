import { randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import { array, decimal, field, map, meta, object, oneOf, string, timestamp } from '@decant/all';
import type { Infer } from '@decant/all';
import { PGlite, types } from '@electric-sql/pglite';

export const INTERESTS = ['wine', 'cheese', 'travel'] as const;

/** A 64-bit id, which Postgres prints as digits and a browser could not hold as a number. */
const id = map(decimal, { decoder: (digits) => BigInt(digits), encoder: (value) => String(value) });

/** Reads a row of the database, and writes the same member for the API. */
export const member = meta(
  object({
    id,
    name: field(string, { renameFrom: 'display_name' }),
    interests: array(oneOf(INTERESTS)),
    about: string,
    joinedAt: field(timestamp, { renameFrom: 'joined_at' }),
  }),
  { id: 'Member' },
);

export type Member = Infer<typeof member>;

export interface NewMember extends Omit<Member, 'id' | 'joinedAt'> {
  readonly email: string;
  readonly password: string;
  readonly firstVisit: string;
  readonly newsletter: boolean;
}

export interface Members {
  isFree(name: string): Promise<boolean>;
  /** Tells whether the member was added: another may have taken the name a moment ago. */
  add(member: NewMember): Promise<boolean>;
  list(limit: number, offset: number): Promise<Member[]>;
}

const SCHEMA = `
  create table if not exists members (
    id bigint generated always as identity (start with 9007199254740993) primary key,
    display_name text not null,
    email text not null,
    password_hash text not null,
    first_visit text not null,
    interests text[] not null,
    newsletter boolean not null,
    about text not null,
    joined_at timestamptz not null default now()
  );
  create unique index if not exists members_name on members (lower(display_name));`;

const rows = array(member);

async function hashOf(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  const hash = await promisify<string, string, number, Buffer>(scrypt)(password, salt, 32);
  return `${salt}:${hash.toString('hex')}`;
}

export async function openMembers(dataDir: string | undefined): Promise<Members> {
  // Left to itself, the driver gives a number or a bigint for one column, by the value's size.
  const parsers = { [types.INT8]: String, [types.TIMESTAMPTZ]: String };
  const db = await PGlite.create(dataDir ?? 'memory://', { parsers });
  await db.exec(SCHEMA);
  return {
    async isFree(name) {
      const found = await db.sql`select 1 from members where lower(display_name) = lower(${name})`;
      return found.rows.length === 0;
    },
    async add({ name, email, password, firstVisit, interests, newsletter, about }) {
      const added = await db.sql`
        insert into members (display_name, email, password_hash, first_visit, interests, newsletter, about)
        values (${name}, ${email}, ${await hashOf(password)}, ${firstVisit}, ${interests}, ${newsletter}, ${about})
        on conflict do nothing`;
      return added.affectedRows === 1;
    },
    async list(limit, offset) {
      const found = await db.sql`select * from members order by id limit ${limit} offset ${offset}`;
      return rows.verify(found.rows);
    },
  };
}
