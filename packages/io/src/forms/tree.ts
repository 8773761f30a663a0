/** The values and the keys that a form has under one name. */
interface Branch {
  /** The values given for the name itself, and an item for each `[]` after it. */
  readonly values: { value?: unknown; branch?: Branch }[];
  /** A `Map`, in which no key is special and a huge index takes no room. */
  readonly children: Map<string, Branch>;
  isList: boolean;
}

/** A name may have this many steps. */
export const MAX_STEPS = 100;

/** Arrays that were given by index, which a record may read as well. */
const indexed = /* @__PURE__ */ new WeakSet<object>();

/** Tells whether an array of a form's tree comes from the keys `0`, `1` and so on. */
export function isIndexed(value: unknown): value is unknown[] {
  return indexed.has(value as object);
}

/**
 * Splits a name such as `a.b[0][]` into its steps, of which `[]` is the empty one. A name that is
 * not well formed is a single step.
 */
export function stepsOf(name: string): string[] {
  const first = /^[^.[\]]+/.exec(name)?.[0];
  if (first === undefined) return [name];
  const steps = [first];
  const next = /\.([^.[\]]+)|\[([^[\]]*)\]/y;
  next.lastIndex = first.length;
  while (next.lastIndex < name.length) {
    const match = next.exec(name);
    if (!match) return [name];
    steps.push(match[1] ?? (match[2] as string));
  }
  return steps;
}

function createBranch(): Branch {
  return { values: [], children: new Map(), isList: false };
}

/** Tells whether an item has a value at these steps already, so that another starts the next item. */
function isTaken(item: Branch, steps: readonly string[]): boolean {
  if (steps.length === 0) return true;
  const [step = '', ...rest] = steps;
  const child = step === '' ? undefined : item.children.get(step);
  return !!child && isTaken(child, rest);
}

function insert(root: Branch, steps: readonly string[], value: unknown): void {
  let branch = root;
  steps.forEach((step, index) => {
    let child: Branch | undefined;
    if (step === '' && index > 0) {
      branch.isList = true;
      child = branch.values.at(-1)?.branch;
      if (!child || isTaken(child, steps.slice(index + 1))) {
        branch.values.push({ branch: (child = createBranch()) });
      }
    } else {
      child = branch.children.get(step) ?? createBranch();
      branch.children.set(step, child);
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
    // A name that has both values and keys keeps them all, for its decoder to refuse.
    values.push(isDense ? items : object);
  }
  return values.length > 1 || branch.isList ? values : values[0];
}

/** Nests the entries of a form, each given by the steps of its name. */
export function treeOf(
  entries: Iterable<readonly [steps: readonly string[], value: unknown]>,
): Record<string, unknown> {
  const root = createBranch();
  for (const [steps, value] of entries) insert(root, steps, value);
  return objectOf(root);
}
