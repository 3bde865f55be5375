import { address } from './onion-address.ts';
import { cli } from './onion-cli.ts';
import { mirrors } from './onion-mirrors.ts';
import { reach } from './onion-reach.ts';
import { screen } from './onion-screen.ts';

export const onions = { address, cli, mirrors, reach, screen };
