import { address } from './onion-address.ts';
import { reach } from './onion-reach.ts';

export const onions = { address, reach };
