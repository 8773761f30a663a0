import type { Source } from './evaluate.js';

interface Preset extends Source {
  readonly name: string;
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
