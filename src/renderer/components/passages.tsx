import type { ReactNode } from 'react';
import type { Passage } from '../../shared/messages/types';

export function Passages({ passages }: { passages: Passage[] }): ReactNode {
  return passages.map(({ heading, text }) => (
    <section key={heading} className="passage">
      <h2>{heading}</h2>
      <p>{text}</p>
    </section>
  ));
}

export function Steps({ steps }: { steps: string[] }): ReactNode {
  return (
    <ol className="steps">
      {steps.map((step) => (
        <li key={step}>{step}</li>
      ))}
    </ol>
  );
}
