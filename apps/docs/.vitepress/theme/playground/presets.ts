import type { Format } from './evaluate.js';

interface Preset {
  readonly name: string;
  readonly code: string;
  readonly input: string;
  /** JSON by default. */
  readonly format?: Format;
}

export const presets: readonly [Preset, ...Preset[]] = [
  {
    name: 'An object',
    code: `import { array, email, integer, object, optional, string } from '@decant/all';

export default object({
  id: integer,
  name: string,
  email: optional(email),
  tags: array(string),
});`,
    input: `{
  "id": 1,
  "name": "Alison",
  "email": "alison@example.com",
  "tags": ["admin"],
  "extra": "is dropped"
}`,
  },
  {
    name: 'Errors',
    code: `import { exact, natural, oneOf, sized, string } from '@decant/all';

export default exact({
  age: natural,
  role: oneOf(['reader', 'editor']),
  password: sized(string, { min: 12 }),
});`,
    input: `{
  "age": "33",
  "role": "edtior",
  "password": "hunter2"
}`,
  },
  {
    name: 'There and back',
    code: `import { field, isoDate, numeric, object, setFromArray, string } from '@decant/all';

export default object({
  id: numeric,
  createdAt: field(isoDate, { renameFrom: 'created_at' }),
  labels: setFromArray(string),
});`,
    input: `{
  "id": "42",
  "created_at": "2025-01-31T12:00:00Z",
  "labels": ["bug", "urgent", "bug"]
}`,
  },
  {
    name: 'A YAML file',
    format: 'YAML',
    code: `import { boolean, exact, natural, object, record, string } from '@decant/all';

export default object({
  version: string,
  services: record(exact({ port: natural, restart: boolean })),
});`,
    input: `version: '1.10' # Try it without the quotes.
services:
  web: &web
    port: 80
    restart: true
  admin:
    <<: *web
    port: 8080`,
  },
  {
    name: 'A localized form',
    code: `import { check, constant, email, fromText, localize, min, object, string, trimmed } from '@decant/all';
import { de } from '@decant/locales'; // Or en, es, fr, it, ja, nl, pt, zh.

const signUp = check(
  object({
    email: trimmed(email),
    age: min(18),
    password: string,
    again: string,
    terms: constant(true),
  }),
  ['password', 'again'],
  ({ password, again }, report) => {
    if (password !== again) report('Die Passwörter müssen übereinstimmen.', { path: ['again'] });
  },
);

export default localize(fromText(signUp), de);`,
    input: `{
  "email": " alison@example ",
  "age": "17",
  "password": "hunter2",
  "again": "hunter3"
}`,
  },
  {
    name: 'A JSON Schema',
    code: `import { fromJsonSchema } from '@decant/all';

// Paste any schema here.
export default fromJsonSchema({
  "type": "object",
  "properties": {
    "name": { "type": "string", "minLength": 1 },
    "version": { "type": "string", "pattern": "^[0-9]+[.][0-9]+[.][0-9]+$" },
    "keywords": { "type": "array", "items": { "type": "string" }, "uniqueItems": true }
  },
  "required": ["name", "version"]
});`,
    input: `{
  "name": "decant",
  "version": "1.0.0",
  "keywords": ["decoder", "schema"]
}`,
  },
  {
    name: 'A tagged union',
    code: `import { array, positiveNumber, tag, taggedUnion } from '@decant/all';

const shape = taggedUnion('kind', [
  { kind: tag('circle'), radius: positiveNumber },
  { kind: tag('square'), side: positiveNumber },
]);

export default array(shape);`,
    input: `[
  { "kind": "circle", "radius": 1.5 },
  { "kind": "square", "side": 2 }
]`,
  },
  {
    name: 'A tree',
    code: `import { array, lazy, object, string, type Codec } from '@decant/all';

type Tree = { name: string; children: Tree[] };

const tree: Codec<Tree> = object({
  name: string,
  children: array(lazy(() => tree)),
});

export default tree;`,
    input: `{
  "name": "src",
  "children": [{ "name": "index.ts", "children": [] }]
}`,
  },
];
