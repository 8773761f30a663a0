import type { Span } from '@decant/io/internal';
import { ParseError, parseTOML, traverseNodes, type AST } from 'toml-eslint-parser';
import { checkLimits, tooLong } from './limits.js';

/** A string that the parser gets in pieces. */
interface LongString extends Span {
  readonly value: string;
}

/** A piece of a string. It does not end inside an escape or a CRLF. */
const BASIC_PIECE = /(?:\\(?:[\t\n\r ]+|[uUx][\da-fA-F]{1,8}|.)|\r\n|.){1,2000}/gsu;
const LITERAL_PIECE = /(?:\r\n|.){1,2000}/gsu;

function parse(text: string): AST.TOMLProgram {
  return parseTOML(text, { tomlVersion: '1.1' });
}

/** The value of a string, or `undefined` if it is invalid. The parser then finds the error by itself. */
function valueOf(written: string): string | undefined {
  const quote = /^(?:"""|'''|.)/.exec(written)?.[0] as string;
  if (!written.endsWith(quote)) return undefined;
  const content = written.slice(quote.length, -quote.length);
  let value = '';
  for (const { 0: piece, index } of content.matchAll(
    quote[0] === '"' ? BASIC_PIECE : LITERAL_PIECE,
  )) {
    // The parser drops a line break after three quotes. It must not drop one that starts a later piece.
    const lead = quote.length === 3 && index > 0 ? '\n' : '';
    try {
      const pair = parse(`a=${quote}${lead}${piece}${quote}`).body[0].body[0] as AST.TOMLKeyValue;
      value += (pair.value as AST.TOMLStringValue).value;
    } catch (thrown) {
      if (thrown instanceof ParseError) return undefined;
      throw thrown;
    }
  }
  return value;
}

/**
 * Parses a file whose strings may have any length. The parser gets `""` and spaces in place of a long
 * string, so that all offsets stay the same.
 */
export function parseProgram(text: string): AST.TOMLProgram {
  const strings = new Map<number, LongString>();
  let [shortened, from] = ['', 0];
  for (const { start, end } of checkLimits(text)) {
    const value = valueOf(text.slice(start, end));
    if (value === undefined) break;
    strings.set(start, { start, end, value });
    shortened += text.slice(from, start) + '""'.padEnd(end - start);
    from = end;
  }
  const program = parse(shortened + text.slice(from));
  if (strings.size === 0) return program;
  traverseNodes(program, {
    enterNode(node) {
      const long = strings.get(node.range[0]);
      if (long && node.type === 'TOMLQuoted') throw tooLong(long.start);
      if (long && node.type === 'TOMLValue')
        Object.assign(node, { value: long.value, range: [long.start, long.end] });
    },
    leaveNode() {},
  });
  return program;
}
