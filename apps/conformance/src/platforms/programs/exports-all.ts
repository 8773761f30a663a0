// More exports of a library, for one that depends on `@decant/all`.
import * as d from '@decant/all';

const user = d.object({ id: d.numeric });

export const compiled = d.compile(user);
export const standard = d.toStandardSchema(user);
export const adapted = d.fromStandardSchema(user);
export const schema = d.toJsonSchema(user);
export const mapped = d.map(user, { decoder: ({ id }) => id, encoder: (id) => ({ id }) });
export const parsed = d.parseJson(user, '{}');
export const lines = d.parseJsonLines(user, '{}');
export const flat = parsed.error && d.flatten(parsed.error);
export const guarded = d.compose(d.string, d.numeric);

export const waiting = d.transformAsync(user, async ({ id }) => id);
export const awaited = d.decodeAsync(waiting, {});
export const query = d.fromText(d.object({ page: d.natural, tags: d.array(d.string), user }));
export const body = d.jsonText(user);
export const coerced = d.coerce(d.object({ page: d.natural, at: d.date, user }));
export const list = d.separated(d.array(d.natural));
export const checked = d.checkAsync(user, ['id'], async () => {});
