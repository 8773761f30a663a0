import { ipv6 } from '@decant/core';

// The grammars of RFC 3986, 3987 and 6570. `URL` cannot check these, because it repairs invalid
// text.

const SCHEME = /^[A-Za-z][A-Za-z\d+.-]*:/;
const BAD_ESCAPE = /%(?![\dA-Fa-f]{2})/;
const AUTHORITY = /^(?:[\w.~%!$&'()*+,;=:-]*@)?(?:\[([^\]]*)\]|[\w.~%!$&'()*+,;=-]*)(?::\d*)?$/;
const FUTURE_ADDRESS = /^v[\dA-F]+\.[\w.~!$&'()*+,;=:-]+$/i;
const AFTER_AUTHORITY = /^[\w.~%!$&'()*+,;=:@/?-]*(?:#[\w.~%!$&'()*+,;=:@/?-]*)?$/;
const BEYOND_ASCII = /(?![\p{Cs}\p{Co}\p{Noncharacter_Code_Point}\ufff0-\uffff])[^\0-\x9f]/gu;
const VARIABLE = /^(?!\.|.*\.(?:[.:*]|$))[\w%.]+(?::[1-9]\d{0,3}|\*)?$/;

function isAuthority(text: string): boolean {
  const [authority, address] = AUTHORITY.exec(text) ?? [];
  if (address === undefined) return authority !== undefined;
  return FUTURE_ADDRESS.test(address) || ipv6.decode(address).ok;
}

/** True for a URI or a relative reference. */
export function isUriReference(text: string): boolean {
  const rest = text.replace(SCHEME, '');
  // Before the first slash, a colon can only end a scheme.
  if (BAD_ESCAPE.test(text) || (rest === text && /^[^/?#:]*:/.test(text))) return false;
  const [start = '', authority = ''] = /^\/\/([^/?#]*)/.exec(rest) ?? [];
  return isAuthority(authority) && AFTER_AUTHORITY.test(rest.slice(start.length));
}

/** True if a text is a URI with a scheme. */
export function isUri(text: string): boolean {
  return SCHEME.test(text) && isUriReference(text);
}

/** Replaces each character that an IRI allows and a URI does not with a percent escape. */
export function asUri(iri: string): string {
  const [query = ''] = /^[^?#]*\?[^#]*/.exec(iri) ?? [];
  const [start, end] = [query.indexOf('?'), query.length];
  const escaped = iri.replace(/\p{Co}/gu, (char, at: number) =>
    at > start && at < end ? '%00' : char,
  );
  return escaped.replace(BEYOND_ASCII, '%00');
}

/** True if a text is a URI Template. */
export function isUriTemplate(text: string): boolean {
  if (BAD_ESCAPE.test(text)) return false;
  // The expressions are the pieces at odd indexes.
  return text.split(/\{([^{}]*)\}/).every((piece, index) => {
    if (index % 2 === 0) return !/[\0- "<>\\^`{|}\x7f-\x9f]/.test(piece);
    const variables = piece.replace(/^[+#./;?&=,!@|]/, '').split(',');
    return variables.every((variable) => VARIABLE.test(variable));
  });
}
