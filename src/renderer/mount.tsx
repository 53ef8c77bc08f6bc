import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { messagesFor } from '../shared/messages';
import type { CommonState } from '../shared/state';
import { CommonContext } from './context';
import { startLogging } from './logging';
import { guardSecretText } from './secret-text';
import './styles/index.css';

/** Returns the function that renders the page. Main owns the state, and sends it at each change. */
export function mount(): (state: CommonState, page: ReactNode) => void {
  startLogging();
  const container = document.getElementById('root');
  if (!container) throw new Error('The page has no root element');
  const root = createRoot(container);
  guardSecretText();

  return (state, page) => {
    const { policy } = state.policyInForce;
    const t = messagesFor(state.language, policy);
    document.documentElement.lang = state.language;
    document.title = t.common.appName;
    flushSync(() => {
      root.render(<CommonContext value={{ ...state, policy, t }}>{page}</CommonContext>);
    });
  };
}
