import { isKnownEnding, PLAIN_ENDINGS, PROVIDERS, ROLE_NAMES } from './vocabulary.ts';

/** A torrc generator's tag, web addresses, and accounts that look like e-mail addresses but take no mail. */
const NOT_MAIL =
  /\[tor-relay\.co\]|(?:https?|ftp|ssh|git|ircs?):\/\/[^\s,;|<>()"]*|(?<![^\s([<])(?:(?:url|uri|donationurl|hoster|twitter|keybase|btc|zec|xmr):\S+|(?<!mail (?:and|or|[&+/]) )(?:xmpp|jabber|jid|matrix|mastodon|fediverse|sip|lightning)(?::| (?=\S{1,64}@)) ?\S+)/gi;

const SHORT_PIECES = /(?<![^ <([])(?:[\w@.-]{1,3} {1,2}){2,}[\w@.-]{1,3}(?![^ >)\]])/g;

/** `e x a m p l e`, but not a sentence of short words. */
function joinLetters(run: string): string {
  const pieces = run.split(/ +/);
  const letters = pieces.filter((piece) => /^[a-z]$/i.test(piece)).length;
  if (letters < 3 || letters < pieces.length / 2) return run;
  return pieces.map((piece) => (/^(?:at|dot)$/i.test(piece) ? ` ${piece} ` : piece)).join('');
}

const ODD_AT =
  /&#0?64;|%40|<ascii ?64>|\/\\t\b|(?<![a-z0-9])(?:(?:the )?at[ _-](?:sign|symbol)|a@t|@t|aa tt)(?![\w.-])/gi;
const SPLIT_AT = /(?<=[ ([{<-])a[ .!_-]t(?=[ .)\]}>-])/gi;
const ODD_DOT =
  /&#0?46;|<ascii ?46>|(?<![a-z0-9])d(?:[ ._-][o0][ ._-]?|[o0][ .]|\.)t(?![a-z0-9])| dot(?=(?:com|org|net|[a-z]{2})(?![\w.@-]))/gi;

/** Leaves out what is no address, and closes up signs and names that were pulled apart. */
export function tidy(text: string): string {
  return text
    .replace(NOT_MAIL, ' ; ')
    .replace(/([-_/=*~ ])\1{3,}/g, '$1$1')
    .replace(SHORT_PIECES, joinLetters)
    .replace(ODD_AT, '(at)')
    .replace(SPLIT_AT, 'at')
    .replace(ODD_DOT, ' dot ')
    .replace(/\b(?:c0m|0rg)\b/g, (ending) => ending.replace('0', 'o'));
}

const SPAM_TRAP =
  /[.-]?(?:NO[ _-]?SPAM|REMOVE[ _-]?(?:THIS|ME)|DELETE[ _-]?THIS)(?:(?<=@.{6,12})[.-])?/g;
const SPAM_TRAP_IN_DOMAIN =
  /(@|\bat\b\W{1,2})(?:no-?spam[ .]|\([a-z ]{0,20}(?:remove|nospam)[a-z ]{0,20}\))/gi;

export function withoutSpamTraps(text: string): string {
  return text.replace(SPAM_TRAP_IN_DOMAIN, '$1').replace(SPAM_TRAP, '');
}

/** Of the "at"s in `operatoratsite`, the one that leaves the likeliest user and domain. */
function splitAtSign(glued: string): string {
  const splits = [...glued.matchAll(/(?<=.)at(?=..)/gi)].map(({ index }) => ({
    user: glued.slice(0, index),
    name: glued.slice(index + 2),
  }));
  const best =
    splits.find(({ name }) => PROVIDERS.has(name.toLowerCase())) ??
    splits.find(({ user }) => ROLE_NAMES.has(user.toLowerCase())) ??
    splits.at(-1);
  return best ? `${best.user} at ${best.name}` : glued;
}

/** `opsATsiteDOTorg`, `ops at site dotorg` and `opsatsitedotorg`. */
function unglue(text: string): string {
  if (!/at|dot/i.test(text)) return text;
  const byCase = text
    .replace(/(?<=[a-z0-9])AT(?=[a-z0-9 ])|(?<= )AT(?=[a-z])|(?<=[A-Z]{2})at(?=[A-Z]{2})/g, ' at ')
    .replace(/(?<=[a-z0-9 ])DOT(?=[a-z0-9 ])|(?<=[A-Z]{2})dot(?=[A-Z]{2})/g, ' dot ');
  const hasSign = /@|\[\]|\bat\b/i.test(byCase);
  return byCase.replace(
    /(?<![a-z0-9])([a-z0-9]{0,90})dot([a-z]{2,7})(?![a-z0-9])/gi,
    (whole, name: string, ending: string) => {
      if (!isKnownEnding(ending.toLowerCase())) return whole;
      return `${hasSign ? name : splitAtSign(name)} dot ${ending}`;
    },
  );
}

/** `org DOT site AT ops`. */
function reverseWords(text: string): string {
  const match =
    /\b([a-z]{2,7})(?:\.|\W{1,2}dot\W{1,2})([\w-]{1,63})(?:@|\W{1,2}at\W{1,2})([\w-]{1,64})(?![\w.-]|\W{1,2}dot\b)/i.exec(
      text,
    );
  const [, ending = '', name = '', user = ''] = match ?? [];
  return PLAIN_ENDINGS.has(ending.toLowerCase()) ? `${user} at ${name} dot ${ending}` : text;
}

/** `domain: site.org, user: ops`. */
function joinLabelledParts(text: string): string {
  const user = /\b(?:user(?:name|part)?|mbox|local-?part)[:= ]{1,2}([\w.+-]{1,64})/i.exec(text);
  const domain =
    /\b(?:domain(?:part)?|host)[:= ]{1,2}([\w-]{1,63}(?:(?:\.| dot )[\w-]{1,63}){1,4})/i.exec(text);
  return user?.[1] && domain?.[1] ? `${user[1]}@${domain[1]}` : text;
}

/** `gro.etis@spo`; `null` unless the text shows signs of it. */
export function mirrored(text: string): string | null {
  if (!/\b(?:(?:moc|gro|ten|elpmaxe)\.|tod\b)/i.test(text)) return null;
  return text.split('').reverse().join('');
}

function decodeBase64(text: string): string {
  return text.replace(/(?<![\w+/])[\w+/]{12,400}={0,2}/g, (encoded) => {
    const decoded = Buffer.from(encoded, 'base64').toString('latin1');
    return /^[ -~]+\s{0,2}$/.test(decoded) ? ` ; ${decoded.trim()} ; ` : encoded;
  });
}

/** Rewrites to try, one at a time, when the text as it stands shows no address. */
export const UNDISGUISE = [decodeBase64, unglue, reverseWords, joinLabelledParts];
