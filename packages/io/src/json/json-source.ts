import { scan, syntaxErrorIn } from '../source/scan.js';
import type { ParseError, Source, Stop, Visitor } from '../source/source.js';
import { stripComments } from './comments.js';

/** A JSON text after parsing. It is a class because `parseJsonLines` makes one for every line. */
class JsonSource implements Source {
  readonly format: string = 'JSON';
  readonly text: string;
  readonly firstLine: number;
  readonly value: unknown;
  readonly error: ParseError | undefined;

  constructor(text: string, firstLine: number, error: ParseError | undefined) {
    this.text = text;
    this.firstLine = firstLine;
    this.error = error;
    if (error) return;
    try {
      this.value = JSON.parse(text);
    } catch {
      // If the text is valid, the engine has run out of stack.
      const details = { code: 'too_deep' } as const;
      this.error = syntaxErrorIn(text) ?? {
        start: 0,
        end: 0,
        reason: 'Nested too deeply',
        details,
      };
    }
  }

  walk<State>(visitor: Visitor<State>): Stop<State> | undefined {
    return scan(this.text, visitor);
  }
}

/** Parses JSON that starts at the line `firstLine` of its file, unless an `error` is known already. */
export function jsonSource(text: string, firstLine: number, error?: ParseError): Source {
  return new JsonSource(text, firstLine, error);
}

/** Parses JSON that may have comments and trailing commas. */
export function commentedJsonSource(text: string, knownError?: ParseError): Source {
  const stripped = stripComments(text);
  const { format, value, error } = jsonSource(stripped.json, 1, knownError ?? stripped.error);
  return {
    format,
    text,
    firstLine: 1,
    value,
    error,
    walk(visitor) {
      for (const comment of stripped.comments) visitor.comment?.(comment);
      return scan(stripped.json, visitor);
    },
  };
}
