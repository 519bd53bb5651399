import { useState } from 'react';
import 'scroll-story-elements';

const loader = () => new ImageData(4, 4);

export function Story() {
  const [names, setNames] = useState(['a', 'b', 'c']);
  const [offset, setOffset] = useState(0.5);
  const [current, setCurrent] = useState('');
  return (
    <>
      <nav>
        <button id="reverse" onClick={() => setNames([...names].reverse())}>
          Reverse
        </button>
        <button id="add" onClick={() => setNames(['new', ...names])}>
          Add
        </button>
        <button id="offset" onClick={() => setOffset(0)}>
          Offset
        </button>
        <a id="leave" href="#about">
          About
        </a>
        <output>{current}</output>
      </nav>
      <scroll-story
        layout="stage-left"
        offset={offset}
        disabled={false}
        onscroll-story-change={(event) => setCurrent(event.detail.name)}
      >
        {names.map((name) => (
          <p key={name} slot="stage" data-step={name}>
            {name}
          </p>
        ))}
        {names.map((name) => (
          <scroll-step key={name} name={name}>
            {name}
          </scroll-step>
        ))}
      </scroll-story>
      <plx-layer from={`opacity: ${offset}`} to={`opacity: ${offset}`} playOnce>
        Layer
      </plx-layer>
      <frame-sequence src="made-##.png" frames={5} loader={loader} />
    </>
  );
}
