import { randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import {
  array,
  decimal,
  field,
  instanceOf,
  map,
  meta,
  object,
  oneOf,
  string,
  timestamp,
} from '@decant/all';
import type { Infer } from '@decant/all';
import { PGlite, types } from '@electric-sql/pglite';

// The form's checkboxes and its `<select>` are made from the `values` of these two.
export const interest = oneOf(['wine', 'cheese', 'travel']);
export const membership = oneOf(['single', 'couple', 'student']);

/** SVG is left out, because it can hold scripts. */
export const PICTURE_TYPES: readonly string[] = ['image/png', 'image/jpeg', 'image/webp'];

/** A 64-bit id, which Postgres prints as digits and a browser could not hold as a number. */
export const id = map(decimal, {
  decoder: (digits) => BigInt(digits),
  encoder: (value) => String(value),
});

/** Reads a row of the database, and writes the same member for the API. */
export const member = meta(
  object({
    id,
    name: field(string, { renameFrom: 'display_name' }),
    interests: array(interest),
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
  readonly membership: Infer<typeof membership>;
  readonly picture?: File | undefined;
  readonly newsletter: boolean;
}

const pictureRow = object({
  bytes: field(instanceOf(Uint8Array), { renameFrom: 'picture' }),
  type: field(string, { renameFrom: 'picture_type' }),
});

export interface Members {
  isFree(name: string): Promise<boolean>;
  /** Returns false if someone else has taken the name in the meantime. */
  add(member: NewMember): Promise<boolean>;
  list(limit: number, offset: number): Promise<Member[]>;
  pictureOf(id: bigint): Promise<Blob | undefined>;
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
  alter table members
    add column if not exists membership text not null default 'single',
    add column if not exists picture bytea,
    add column if not exists picture_type text;
  create unique index if not exists members_name on members (lower(display_name));`;

const rows = array(member);

async function hashOf(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  const hash = await promisify<string, string, number, Buffer>(scrypt)(password, salt, 32);
  return `${salt}:${hash.toString('hex')}`;
}

export async function openMembers(dataDir: string | undefined): Promise<Members> {
  // By default, the driver returns a number for a small id and a bigint for a large one.
  const parsers = { [types.INT8]: String, [types.TIMESTAMPTZ]: String };
  const db = await PGlite.create(dataDir ?? 'memory://', { parsers });
  await db.exec(SCHEMA);
  return {
    async isFree(name) {
      const found = await db.sql`select 1 from members where lower(display_name) = lower(${name})`;
      return found.rows.length === 0;
    },
    async add({ name, email, password, firstVisit, interests, newsletter, about, ...more }) {
      const picture = more.picture ? new Uint8Array(await more.picture.arrayBuffer()) : null;
      const added = await db.sql`
        insert into members (display_name, email, password_hash, first_visit, interests, newsletter, about,
          membership, picture, picture_type)
        values (${name}, ${email}, ${await hashOf(password)}, ${firstVisit}, ${interests}, ${newsletter}, ${about},
          ${more.membership}, ${picture}, ${more.picture?.type ?? null})
        on conflict do nothing`;
      return added.affectedRows === 1;
    },
    async list(limit, offset) {
      const found = await db.sql`
        select id, display_name, interests, about, joined_at from members
        order by id limit ${limit} offset ${offset}`;
      return rows.verify(found.rows);
    },
    async pictureOf(id) {
      const found = await db.sql`
        select picture, picture_type from members where id = ${id} and picture is not null`;
      if (found.rows.length === 0) return undefined;
      const { bytes, type } = pictureRow.verify(found.rows[0]);
      return new Blob([new Uint8Array(bytes)], { type });
    },
  };
}
