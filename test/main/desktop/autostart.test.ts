import { expect, test } from 'vitest';
import { autostartEntry } from '../../../main/desktop/autostart.ts';

test('any path survives the two layers of escapes, and adds no line', () => {
  const entry = autostartEntry(['/my apps/winnow', '100% $HOME "x" `y` \\', 'a\nHidden=true'], '/');
  expect(entry.split('\n')).toContain(
    String.raw`Exec="/my apps/winnow" "100%% \\$HOME \\"x\\" \\${'`'}y\\${'`'} \\\\" "a\nHidden=true"`,
  );
});
