import type { Finding } from '../../../shared/checkup.ts';
import { splitList } from '../../cleaning/marked-list.ts';
import { NODE_LISTS } from '../../cleaning/plan.ts';
import { finding } from '../finding.ts';
import { exposureFindings } from './safety-rules.ts';
import type { Settings } from './settings.ts';

/**
 * What a file holds of Winnow's, which counts even if the running tor has let go of it. In a file
 * that tor generated, a SAVECONF put it there. In any other, the user did.
 */
export function* leftoverFindings(settings: Settings, generated: boolean): Generator<Finding> {
  yield* exposureFindings(settings);
  for (const line of settings.all(...NODE_LISTS)) {
    if (splitList(line.value).ours.length > 0)
      yield finding(generated ? 'error' : 'note', line, 'saved-by-winnow', line.option);
  }
}
