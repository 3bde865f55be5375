import type { Problem } from '../../problem.ts';

export const survey = {
  badOnionoo: (text: string): Problem => ({
    code: 'usage',
    cause: `"${text}" is not an Onionoo address that Winnow can use.`,
    next: 'Give its base address, such as https://onionoo.torproject.org, or "off". Plain http works only for an onion address.',
  }),
};
