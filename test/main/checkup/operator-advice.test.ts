import { expect, test } from 'vitest';
import { adviseOperator } from '../../../main/checkup/operator-advice.ts';
import { parseContact } from '../../../main/operators/contact.ts';

const fingerprint = 'A'.repeat(40);

function textsToPublish(contact) {
  const relay = {
    fingerprint,
    contact: parseContact(contact),
    descriptor: { contact, family: null },
  };
  return adviseOperator(relay, null, 0).steps.flatMap(({ exact }) => exact ?? []);
}

test('the line that it suggests has no mistakes, and none of the relay’s other words', () => {
  const [line] = textsToPublish(
    'Email: ops(at)site.example url:http://site.example/x\u001b cpu:a\\',
  );
  expect(line).toBe(
    'ContactInfo email:ops[]site.example url:https://site.example proof:uri-rsa ciissversion:2',
  );
  expect(parseContact(line).problems).toEqual([]);
});

test('asks for a domain in place of an IP address', () => {
  expect(
    textsToPublish('email:ops[]site.example url:192.0.2.7 proof:dns-rsa ciissversion:2'),
  ).toEqual([
    'ContactInfo email:ops[]site.example url:your.domain proof:dns-rsa ciissversion:2',
    `${fingerprint}.your.domain. IN TXT "we-run-this-tor-relay"`,
  ]);
});

test('a family proof with no family starts with the key', () => {
  expect(
    textsToPublish(
      'email:ops[]site.example url:site.example proof:dns-familyid-ed25519 ciissversion:3',
    ),
  ).toEqual([
    'tor --keygen-family myfamily',
    'we-run-this-tor-ed25519-family-id.site.example. IN TXT "YOUR-FAMILY-ID"',
  ]);
});
