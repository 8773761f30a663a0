// Reads what the page of the forms test sends, with nothing but what all runtimes have.
import * as d from '@decant/all';

const upload = d.instanceOf(File).transform(({ name, size }) => `${name} ${size}`);

const page = d.exact({
  text: d.string,
  email: d.optional(d.trimmed(d.email)),
  url: d.optional(d.urlString),
  tel: d.optional(d.trimmed(d.nonEmptyString)),
  search: d.string,
  password: d.string,
  number: d.nullable(d.number),
  range: d.between(0, 10, d.integer),
  color: d.regex(/^#[\da-f]{6}$/, 'Must be a colour'),
  date: d.optional(d.isoDay),
  time: d.optional(d.isoTime),
  local: d.optional(d.isoLocalDateTime),
  month: d.optional(d.nonEmptyString),
  week: d.optional(d.nonEmptyString),
  hidden: d.jsonText(d.object({ id: d.bigint.transform(String) })),
  checkbox: d.boolean,
  guarded: d.boolean,
  group: d.array(d.oneOf(['a', 'b'])),
  radio: d.optional(d.oneOf([true, false])),
  select: d.optional(d.oneOf([1, 2])),
  multiple: d.array(d.oneOf([1, 2])),
  textarea: d.sized(d.string, { max: 3 }),
  file: d.optional(upload),
  files: d.array(upload),
  rows: d.array(d.object({ admin: d.boolean })),
  address: d.optional(d.object({ zip: d.number, city: d.string })),
  action: d.oneOf(['save', 'delete']),
});

/** A request as a browser sent it, with its body in base 64. */
export interface Sent {
  readonly type: string;
  readonly body: string;
}

/** What `parseForm` and `fromText` make of each request, once this runtime has parsed its body. */
export function read(requests: readonly Sent[]): Promise<unknown[]> {
  const one = async ({ type, body }: Sent): Promise<unknown> => {
    const bytes = Uint8Array.from(atob(body), (char) => char.charCodeAt(0));
    const form = await new Response(bytes, { headers: { 'content-type': type } }).formData();
    const results = [d.parseForm(page, form, { newlines: 'lf' }), d.fromText(page).decode(form)];
    return results.map(({ value, error }) => value ?? error?.issues);
  };
  return Promise.all(requests.map(one));
}
