import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Story } from './Story';

const root = createRoot(document.querySelector('#app')!);
const route = () =>
  root.render(
    <StrictMode>
      {location.hash === '#about' ? (
        <a id="return" href="#story">
          Story
        </a>
      ) : (
        <Story />
      )}
    </StrictMode>,
  );

addEventListener('hashchange', route);
route();
