import { t } from '../../shared/messages/index.ts';
import { Screen } from '../components/index.ts';

export function HomeScreen() {
  return <Screen title={t.window.shell.nav.home}>{null}</Screen>;
}
