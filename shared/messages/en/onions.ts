import { address } from './onion-address.ts';

export const onions = { address };
