import { t } from '../../shared/messages/index.ts';
import { useAppState } from '../bridge/index.ts';
import { Icon } from '../components/index.ts';

export function PracticeLabel() {
  if (!useAppState().practice) return null;
  return (
    <div className="practice">
      <strong>
        <Icon name="flask" /> {t.window.shell.practice}
      </strong>
      <p>{t.window.shell.practiceDetail}</p>
    </div>
  );
}
