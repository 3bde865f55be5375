import { z } from 'zod';
import { intent } from './intent.ts';

export const desktopIntents = {
  copy: intent(z.string().max(65_536)).returns(),
  /** Restores tor, then quits. */
  quit: intent(z.void()).returns(),
};
