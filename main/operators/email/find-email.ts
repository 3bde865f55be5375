import { domainToASCII } from 'node:url';
import { DOMAIN_LIMIT, endingOf } from './address-parts.ts';
import { mirrored, tidy, UNDISGUISE, withoutSpamTraps } from './disguises.ts';
import { isPlaceholder } from './placeholder.ts';
import { readings, type Reading } from './readings.ts';
import { readUsualForm } from './usual-form.ts';
import { isKnownEnding } from './vocabulary.ts';
import { foldCharacters } from './words.ts';

const DOMAIN = /^(?:[a-z0-9][a-z0-9-]{0,62}\.)+(?:[a-z]{2,24}|i2p|xn--[a-z0-9-]{2,59})$/;

function toAddress({ user, domain }: Reading): string | null {
  const ascii = /[^ -~]/.test(domain) ? domainToASCII(domain) : domain;
  const usable = ascii.length <= DOMAIN_LIMIT && DOMAIN.test(ascii) && !isPlaceholder(user, ascii);
  return usable ? `${user}@${ascii}` : null;
}

function firstAddress(text: string): string | null {
  for (const reading of readings(text)) {
    const address = toAddress(reading);
    if (address) return address;
  }
  return null;
}

function readForwards(text: string): string | null {
  const untrapped = withoutSpamTraps(text);
  // In `NOSPAM@site.org` the word is no trap: without it, nothing is left.
  let address = firstAddress(
    untrapped === text || readings(untrapped).next().done ? text : untrapped,
  );
  for (const undisguise of UNDISGUISE) {
    if (address) break;
    const rewritten = undisguise(untrapped);
    if (rewritten !== untrapped) address = firstAddress(rewritten);
  }
  return address;
}

/** The first address that a person could read in the text, as lower-case `user@domain`. */
export function findEmail(text: string): string | null {
  const usual = readUsualForm(text);
  if (usual)
    return isPlaceholder(usual.user, usual.domain) ? null : `${usual.user}@${usual.domain}`;

  const tidied = tidy(foldCharacters(text));
  const address = readForwards(tidied);
  if (address && isKnownEnding(endingOf(address))) return address;
  const backwards = mirrored(tidied);
  return backwards === null ? address : (firstAddress(backwards) ?? address);
}
