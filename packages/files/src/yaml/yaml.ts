import { asDecoder, type DecoderOf } from '@decant/core/internal';
import { decodeSource, positionsOf, readText } from '@decant/io/internal';
import type { AsyncParseOptions, ParseError, Source } from '@decant/io/internal';
import type { DecodeResult } from '@decant/result';
import { invalidSource, validSource, type Document, type Format } from '../tree/document.js';
import { DocumentError, documentErrorOf } from '../tree/errors.js';
import type { Tree } from '../tree/tree.js';
import { composeTree, composeValue, type Budget } from './compose.js';
import { commentsOf, documentsOf, type DocumentEvents } from './events.js';

/** One document of a YAML file, decoded. */
export interface YamlDocument<T> {
  /** The 1-based line of the file on which the document starts. */
  readonly line: number;
  readonly result: DecodeResult<T>;
}

const EMPTY: Document = {
  value: null,
  tree: () => ({ start: 0, end: 0, value: null }),
  comments: () => [],
};

const YAML: Format = { name: 'YAML', parseStart };

/** Builds the document that ends at the offset `end` of a file, or returns the error. */
function build(
  text: string,
  events: DocumentEvents,
  end: number,
  budget: Budget,
): Document | DocumentError {
  try {
    let tree: Tree | undefined;
    return {
      value: composeValue(text, events, budget),
      tree: () => (tree ??= composeTree(text, events)),
      comments: () => commentsOf(text, events, end),
    };
  } catch (thrown) {
    return documentErrorOf(thrown);
  }
}

function parseStart(start: string, whole: string): Document | undefined {
  // An alias after the error may give a value of the start to a secret key.
  if (/(?<![^\s[{,])&[^\s&]/.test(start) && whole.includes('*', start.length)) return undefined;
  const documents = documentsOf(start);
  const [first, second] = documents instanceof DocumentError ? [] : documents;
  const document = first && !second && build(start, first, start.length, { aliased: 0 });
  return document && !(document instanceof DocumentError) ? document : undefined;
}

/** The source of each document. Each has only its own text, so that a frame shows no other document. */
function* sourcesOf(text: string, documents: readonly DocumentEvents[]): Generator<Source> {
  const budget: Budget = { aliased: 0 };
  const positions = positionsOf(
    text,
    documents.map(({ start }) => ({ start, end: start })),
    1,
  );
  for (const [index, events] of documents.entries()) {
    const end = documents[index + 1]?.start ?? text.length;
    const [own, line] = [text.slice(events.start, end), positions[index]?.line ?? 1];
    const document = build(text, events, end, budget);
    yield document instanceof DocumentError
      ? invalidSource(YAML, own, line, document)
      : validSource(YAML, own, line, document);
  }
}

function onlySourceOf(text: string, error: ParseError | undefined): Source {
  const documents = error ?? documentsOf(text);
  if (!Array.isArray(documents)) return invalidSource(YAML, text, 1, documents);
  const start = documents[1]?.start;
  if (start !== undefined) {
    const reason = 'A second document starts here, but only one is expected';
    return invalidSource(YAML, text, 1, { start, end: start + '---'.length, reason });
  }
  const [source = validSource(YAML, '', 1, EMPTY)] = sourcesOf(text, documents);
  return source;
}

/** With `{ decode: decodeAsync }`, the decoder may have async steps, and the result is a promise. */
export function parseYaml<T>(
  decoder: DecoderOf<T>,
  input: string | ArrayBuffer | ArrayBufferView,
  options: AsyncParseOptions,
): Promise<DecodeResult<T>>;
/**
 * Parses one document of YAML 1.2, with anchors and `<<`, and decodes it. Encodings, positions, large
 * integers and secrets are as for `parseJson`.
 *
 * `on`, `no` and `2026-01-02` are text, and a key is the text that is written. A file without a value
 * is `null`. A duplicate key, a second document and an unknown tag are `syntax` issues. Nesting is limited
 * to 1,000 levels, and all aliases together to 1,000,000 values; 20 characters of text count as one more.
 *
 * @example
 * parseYaml(object({ port: number }), 'port: 80'); // { ok: true, value: { port: 80 } }
 */
export function parseYaml<T>(
  decoder: DecoderOf<T>,
  input: string | ArrayBuffer | ArrayBufferView,
): DecodeResult<T>;
export function parseYaml<T>(
  decoder: DecoderOf<T>,
  input: string | ArrayBuffer | ArrayBufferView,
  options?: AsyncParseOptions,
): DecodeResult<T> | Promise<DecodeResult<T>> {
  asDecoder(decoder, 'The first argument of parseYaml()');
  const { text, error } = readText(input, 'The second argument of parseYaml()');
  return decodeSource(asDecoder(decoder), onlySourceOf(text, error), options?.decode);
}

/**
 * Is `parseYaml` for a file with any number of documents, such as Kubernetes manifests. Lines count from
 * the start of the file, and empty documents are skipped. A bad document does not stop the others, but
 * a file that does not parse gives one failure and nothing else.
 *
 * @example
 * for await (const { line, result } of parseYamlDocuments(object({ id: number }), 'id: x\n---\nid: 2')) {
 *   if (result.ok) [line, result.value]; // [2, { id: 2 }]
 * }
 */
export function parseYamlDocuments<T>(
  decoder: DecoderOf<T>,
  input: string | ArrayBuffer | ArrayBufferView,
  options?: Partial<AsyncParseOptions>,
): AsyncGenerator<YamlDocument<T>, void, undefined> {
  asDecoder(decoder, 'The first argument of parseYamlDocuments()');
  const { text, error } = readText(input, 'The second argument of parseYamlDocuments()');
  return (async function* decodeDocuments() {
    const documents = error ?? documentsOf(text);
    const sources = Array.isArray(documents)
      ? sourcesOf(text, documents)
      : [invalidSource(YAML, text, 1, documents)];
    for (const source of sources) {
      const result = await decodeSource(asDecoder(decoder), source, options?.decode);
      yield { line: source.firstLine, result };
    }
  })();
}
