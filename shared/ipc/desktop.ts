import { z } from 'zod';
import { intent } from './intent.ts';

export const desktopIntents = {
  copy: intent(z.string().max(65_536)).returns(),
  /** Asks where to save `text`, suggesting `name`. Answers with the path, or `null` on Cancel. */
  saveFile: intent(
    z.object({
      name: z.string().regex(/^\w[\w .-]{0,99}$/),
      text: z.string().max(64 * 2 ** 20),
    }),
  ).returns<string | null>(),
  /** Restores tor, then quits. */
  quit: intent(z.void()).returns(),
};
