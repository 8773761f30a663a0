import { guid, ipv4, ipv6, isoDay, type Decoder } from '@decant/core';
import { constrain, formatMark } from '@decant/core/internal';
import { asUri, isUri, isUriReference, isUriTemplate } from './uris.js';

/** A `format` that can be checked. */
export interface StringFormat {
  /**
   * The `format` of the issue. It is the name of Decant's decoder for such text, if there is one.
   */
  readonly name: string;
  readonly description: string;
  readonly test: (text: string) => boolean;
}

/** These formats need the IDNA tables, which are too large to bundle. */
export const UNCHECKABLE_FORMATS: readonly string[] = ['idn-email', 'idn-hostname'];

const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const DURATION =
  /^P(?!$)(?:\d+W|(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;
const LABEL = /^[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?$/;
const LOCAL_PART =
  /^(?:[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*|"(?:[ !#-[\]-~]|\\[ -~])*")$/;
const MINUTES_A_DAY = 1440;

function accepts(decoder: Decoder<unknown>, text: string): boolean {
  return decoder.value(text) !== undefined;
}

/** True for a time of RFC 3339. A leap second must be at the end of a day in UTC. */
function isTime(text: string): boolean {
  const [time, hour, minute, second, sign, zoneHour = 0, zoneMinute = 0] = TIME.exec(text) ?? [];
  if (second !== '60') return time !== undefined;
  const offset = (Number(zoneHour) * 60 + Number(zoneMinute)) * (sign === '-' ? -1 : 1);
  return (Number(hour) * 60 + Number(minute) - offset + 1) % MINUTES_A_DAY === 0;
}

function isDateTime(text: string): boolean {
  return /^.{10}T/i.test(text) && accepts(isoDay, text.slice(0, 10)) && isTime(text.slice(11));
}

function isHostname(text: string): boolean {
  return text.length <= 253 && text.split('.').every((label) => LABEL.test(label));
}

/**
 * True for a mailbox of RFC 5321. Unlike `email`, it needs no dot in the domain, and allows only
 * ASCII.
 */
function isMailbox(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 0 || at > 64 || !LOCAL_PART.test(text.slice(0, at))) return false;
  const domain = text.slice(at + 1);
  const [, tag, address] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
  return address === undefined ? isHostname(domain) : accepts(tag ? ipv6 : ipv4, address);
}

function isPointer(text: string): boolean {
  return /^(?:\/|$)/.test(text) && !/~(?![01])/.test(text);
}

function isRelativePointer(text: string): boolean {
  const rest = text.replace(/^(?:0|[1-9]\d*)/, '');
  return rest !== text && (rest === '#' || isPointer(rest));
}

function isRegExp(text: string): boolean {
  try {
    return new RegExp(text, 'u').unicode;
  } catch {
    return false;
  }
}

/** A format as the specification defines it. Only some of Decant's own decoders mean the same. */
export function stringFormatOf(format: string | undefined): StringFormat | undefined {
  const named = (
    name: string,
    description: string,
    test: StringFormat['test'] | Decoder<unknown>,
  ): StringFormat => ({
    name,
    description,
    test: typeof test === 'function' ? test : (text) => accepts(test, text),
  });
  switch (format) {
    case 'date-time':
      return named('isoDate', 'a date and time with a zone', isDateTime);
    case 'date':
      return named('isoDay', 'a date', isoDay);
    case 'time':
      return named(format, 'a time with a zone', isTime);
    case 'duration':
      return named(format, 'a duration', (text) => DURATION.test(text));
    case 'email':
      return named(format, 'email', isMailbox);
    case 'hostname':
      return named(format, 'hostname', isHostname);
    case 'ipv4':
      return named(format, 'IPv4 address', ipv4);
    case 'ipv6':
      return named(format, 'IPv6 address', ipv6);
    case 'uuid':
      return named(format, 'uuid', guid);
    case 'uri':
      return named('url', 'URI', isUri);
    case 'uri-reference':
      return named(format, 'URI reference', isUriReference);
    case 'iri':
      return named('url', 'IRI', (text) => isUri(asUri(text)));
    case 'iri-reference':
      return named(format, 'IRI reference', (text) => isUriReference(asUri(text)));
    case 'uri-template':
      return named(format, 'URI template', isUriTemplate);
    case 'json-pointer':
      return named(format, 'JSON Pointer', isPointer);
    case 'relative-json-pointer':
      return named(format, 'relative JSON Pointer', isRelativePointer);
    case 'regex':
      return named('regExp', 'a regular expression', isRegExp);
    default:
      return undefined;
  }
}

/** Adds the check of a format to a decoder of strings. */
export function withFormat<Input, TwoWay extends boolean>(
  inner: Decoder<string, Input, TwoWay>,
  { name, description, test }: StringFormat,
): Decoder<string, Input, TwoWay> {
  const mark = formatMark(name, `Must be ${description}`);
  return constrain(inner, { type: 'format', format: 'stringFormat' }, test, () => mark);
}
