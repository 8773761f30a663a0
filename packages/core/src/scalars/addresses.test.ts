import { email, hostname, ipv4, ipv6 } from '@decant/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectSorted } from '../../../../scripts/testing/decoders.js';

const words = (text: string) => text.trim().split(/\s+/);
const label = 'a'.repeat(63);
/** A valid name of this length, from 194 up. */
const name = (length: number) => `${label}.${label}.${label}.`.padEnd(length, 'b');

it('accepts the usual mailboxes', () => {
  const usual = words(`d'x@example.com a@example.xn--p1ai a.b+c@x.y.example A@EXAMPLE.COM 1@2.co
    !#$%&*/=?^_{|}~-@example.com é@example.com a@[192.0.2.1] "a@b"@example.com "a..b"@x-y.example`);
  expectSorted(email, [...usual, '"a b"@example.com', '"a\\"b"@example.com'], []);
});

it('refuses broken local parts and domains', () => {
  const broken = words(`a a@ @example.com a@b@example.com .a@example.com a.@example.com
    a..b@example.com a(b)@example.com "a@example.com ""@example.com "a"b@example.com
    a@-example.com a@example-.com a@example..com a@.example.com a@example.com. a@example
    a@example.c a@example.123 a@ex_ample.com a@example.xn-- a@example.xn--a- a@192.0.2.1
    a@[192.0.2] a@[192.0.2.256] a@[192.0.2.1.] a@[192.0.2.1.1]`);
  const blanks = ['a b@example.com', ' a@example.com', 'a@example.com\n', 'a\0@example.com'];
  expectSorted(
    email,
    [],
    [...broken, ...blanks, '"a\r\nb"@example.com', '"\u2028"@example.com', ''],
  );
});

it('bounds the local part, each label and the whole address', () => {
  expectSorted(
    email,
    [`a${label}@x.example`, `a@${label}.com`, `a@${name(252)}`],
    [
      `aa${label}@x.example`,
      `"${label}"@x.example`,
      `a@x.a${label}`,
      `a@x.xn--${label.slice(3)}`,
      `a@a${label}.com`,
      `aa@${name(252)}`,
    ],
  );
});

it('accepts host names as in RFC 1123', () => {
  expectSorted(
    hostname,
    [...words('localhost a example.com. 3com.com 1.a a--b.c xn--p1ai'), name(253), `${name(253)}.`],
    [
      ...words('. .a a.. a..b -a a- a.-b a-.b a_b é.com 1 a.1 a.1. 192.0.2.1 a:80'),
      '',
      'a b',
      'a\n',
      `a${label}`,
      name(254),
      `${name(254)}.`,
    ],
  );
});

it('accepts IPv4 addresses in dotted decimal alone', () => {
  expectSorted(ipv4, words('0.0.0.0 255.255.255.255 192.0.2.199'), [
    ...words('1 1.2.3 1.2.3. 1.2.3.4. 1.2.3.4.5 1..2.3 256.0.0.1 01.2.3.4 0x1.2.3.4 1.2.3.4/8'),
    '',
    '1.2.3.4\n',
    ' 1.2.3.4',
  ]);
});

it('accepts the text forms of RFC 4291', () => {
  expectSorted(
    ipv6,
    words(`:: ::1 1:: 2001:DB8::8:800:200c:417A 1:2:3:4:5:6:7:8 1:2:3:4:5:6:7:: ::2:3:4:5:6:7:8
      ::192.0.2.1 1:2:3:4:5:6:192.0.2.1 0000:0000:0000:0000:0000:ffff:255.255.255.255`),
    words(`: ::: :1 1: :1::2 1::2: 1:::2 1::2::3 1:2:3:4:5:6:7 1:2:3:4:5:6:7:8:9 1:2:3:4::5:6:7:8
      12345:: g:: [::1] fe80::1%eth0 ::/0 192.0.2.1 192.0.2.1:: ::192.0.2 ::01.2.3.4
      1:2:3:4:5:6:7:192.0.2.1`),
  );
});

it('accepts exactly the addresses that the pattern on its node matches', () => {
  const { pattern } = (email.node as { constraint: { pattern: RegExp } }).constraint;
  const part = fc
    .array(fc.constantFrom('a', 'bc', '0', '-', '.', '+', '_', 'A', label), { maxLength: 4 })
    .map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(part, part, part, (local, host, top) => {
      const text = `${local}@${host}.${top}`;
      expect(email.decode(text).ok).toBe(pattern.test(text));
    }),
    { seed: 1, numRuns: 5000 },
  );
});
