import { inspect, isDeepStrictEqual } from 'node:util';
import { encode, formatInline, formatShort, pick } from '@decant/all';
import { events } from './events.js';
import { pullRequest } from './events/pull-request.js';
import { issue } from './events/shared.js';
import { damage, readExamples } from './examples.js';
import { count } from './text.js';

/** Decodes every real payload of the known events, encodes it back, and explains a damaged one. */
export function tour(print: (text: string) => void): void {
  const examples = readExamples();

  print('Real GitHub webhook payloads, decoded by compiled decoders and encoded back:\n');
  for (const [name, { codec, summary }] of events) {
    const payloads = examples.get(name) ?? [];
    const values = payloads.map((payload) => codec.verify(payload));
    const same = values.filter((value) =>
      isDeepStrictEqual(codec.verify(encode(codec, value)), value),
    );
    print(
      `${name}: ${count(values.length, 'payload')}, ${same.length} the same after a round trip`,
    );
    const summaries = new Set(payloads.map((payload) => summary.verify(payload)));
    for (const line of [...summaries].slice(0, 2)) print(`  ${line}`);
  }

  const brief = pick(issue, ['number', 'createdAt', 'closedAt']);
  const value = brief.verify(examples.get('issues')?.[0]?.['issue']);
  print('\nOne definition goes both ways. A part of an issue, decoded and then encoded:\n');
  for (const each of [value, encode(brief, value)]) print(inspect(each, { breakLength: 100 }));

  const damaged = damage(examples.get('pull_request')?.[0]);
  const { error } = pullRequest.decode(damaged);
  if (!error) throw new Error('The damaged payload was accepted');
  const size = Math.round(JSON.stringify(damaged).length / 1000);
  print(`\nA pull_request payload of ${size} kB with one damaged field, as formatInline:\n`);
  print(formatInline(error));
  print(`\nAnd as formatShort:\n\n${formatShort(error)}`);
  print('\nTry a JSON or JSON Lines file of your own: npm start -- EVENT FILE');
}
