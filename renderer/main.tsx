import { createRoot } from 'react-dom/client';
import { formatPercent } from './format.ts';
import { App } from './shell/app.tsx';

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);

// Intl's first use is slow, and would otherwise add to the frame that first shows a level's cost.
requestIdleCallback(() => formatPercent(0));
