import { useEffect, useRef, useState } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Icon } from '../components/index.ts';
import { SCREENS } from '../screens.ts';
import { NavigationContext } from './navigation.ts';
import './shell.css';

export function Frame() {
  const [current, setCurrent] = useState('home');
  const main = useRef<HTMLElement>(null);
  const screen = SCREENS.find(({ id }) => id === current);

  useEffect(() => {
    main.current?.querySelector('h1')?.focus({ preventScroll: true });
  }, [current]);

  return (
    <NavigationContext value={setCurrent}>
      <div className="frame">
        <header className="sidebar">
          <nav aria-label={t.window.shell.navigation}>
            {SCREENS.map(({ id, title, icon }) => (
              <button
                key={id}
                type="button"
                aria-current={id === current ? 'page' : undefined}
                onClick={() => setCurrent(id)}
              >
                <Icon name={icon} />
                <span>{title}</span>
              </button>
            ))}
          </nav>
        </header>
        <main key={current} ref={main}>
          {screen && <screen.View />}
        </main>
      </div>
    </NavigationContext>
  );
}
