/** The values and the keys that a form has under one name. */
interface Branch {
  /** The values given for the name itself, and an item for each `[]` after it. */
  readonly values: { value?: unknown; branch?: Branch }[];
  /** In a `Map`, no key is special, and a huge index takes no memory. */
  readonly children: Map<string, Branch>;
  isList: boolean;
}

/** A name may have this many segments. */
export const MAX_SEGMENTS = 100;

/** The arrays whose items had indexes in their names. */
const indexed = /* @__PURE__ */ new WeakSet<object>();

/**
 * True if an array was made from names such as `a[0]` and `a[1]`, which could also mean an object.
 */
export function isIndexed(value: unknown): value is unknown[] {
  return indexed.has(value as object);
}

/**
 * Splits a name such as `a.b[0][]` into its segments. `[]` gives an empty segment. A malformed name
 * is one segment.
 */
export function segmentsOf(name: string): string[] {
  const first = /^[^.[\]]+/.exec(name)?.[0];
  if (first === undefined) return [name];
  const segments = [first];
  const next = /\.([^.[\]]+)|\[([^[\]]*)\]/y;
  next.lastIndex = first.length;
  while (next.lastIndex < name.length) {
    const match = next.exec(name);
    if (!match) return [name];
    segments.push(match[1] ?? (match[2] as string));
  }
  return segments;
}

function createBranch(): Branch {
  return { values: [], children: new Map(), isList: false };
}

/** True if an item already has a value at these segments. A second value starts the next item. */
function isTaken(item: Branch, segments: readonly string[]): boolean {
  if (segments.length === 0) return true;
  const [segment = '', ...rest] = segments;
  const child = segment === '' ? undefined : item.children.get(segment);
  return !!child && isTaken(child, rest);
}

function insert(root: Branch, segments: readonly string[], value: unknown): void {
  let branch = root;
  segments.forEach((segment, index) => {
    let child: Branch | undefined;
    if (segment === '' && index > 0) {
      branch.isList = true;
      child = branch.values.at(-1)?.branch;
      if (!child || isTaken(child, segments.slice(index + 1))) {
        branch.values.push({ branch: (child = createBranch()) });
      }
    } else {
      child = branch.children.get(segment) ?? createBranch();
      branch.children.set(segment, child);
    }
    branch = child;
  });
  branch.values.push({ value });
}

/** `fromEntries` makes `__proto__` an ordinary key, as `JSON.parse` does. */
function objectOf({ children }: Branch): Record<string, unknown> {
  return Object.fromEntries([...children].map(([key, child]) => [key, valueOf(child)]));
}

function valueOf(branch: Branch): unknown {
  const values = branch.values.map((each) => (each.branch ? valueOf(each.branch) : each.value));
  if (branch.children.size > 0) {
    const object = objectOf(branch);
    const items = Object.values(object);
    const isDense = Object.keys(object).every((key, index) => key === String(index));
    if (isDense) indexed.add(items);
    // A name that has both values and keys keeps them all, so that its decoder reports an issue.
    values.push(isDense ? items : object);
  }
  return values.length > 1 || branch.isList ? values : values[0];
}

/** Builds the nested object for a form's entries. Each entry has the segments of its name. */
export function treeOf(
  entries: Iterable<readonly [segments: readonly string[], value: unknown]>,
): Record<string, unknown> {
  const root = createBranch();
  for (const [segments, value] of entries) insert(root, segments, value);
  return objectOf(root);
}
