import { createContext, use } from 'react';

export const NavigationContext = createContext<(screen: string) => void>(() => undefined);

/** Opens a screen by its id in screens.ts. */
export const useNavigate = () => use(NavigationContext);
