// The recipes of "Async checks" in the manual's page on HTTP APIs.
import * as d from '@decant/all';

/** A formatter whose error Fastify answers with status 400. */
export function badRequest(error: d.Annotation): Error {
  return Object.assign(new Error(d.formatShort(error)), { statusCode: 400 });
}

/** Replaces a key with what `find` returns for it. If `find` rejects, so does the decode. */
export function lookUp<Key, Found>(
  key: d.Decoder<Key>,
  find: (key: Key) => Promise<Found | undefined>,
  message: string,
): d.Decoder<Found> {
  return d
    .transformAsync(key, async (value) => {
      try {
        return { found: await find(value) };
      } catch (outage) {
        return { outage };
      }
    })
    .chain<Found>((answer, ok, err) => {
      if ('outage' in answer) throw answer.outage;
      return answer.found === undefined ? err(message) : ok(answer.found);
    });
}
