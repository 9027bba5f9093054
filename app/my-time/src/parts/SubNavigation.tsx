import type { ReactNode } from 'react';
import './sub-navigation.css';

interface Props {
  label: string;
  links: { href: string; text: string; current: boolean }[];
  /** For the sections of a page that lies under a sub-navigation itself. */
  underlined?: boolean;
}

export function SubNavigation({ label, links, underlined }: Props): ReactNode {
  return (
    <nav className={underlined ? 'sub-navigation underlined' : 'sub-navigation pills'} aria-label={label}>
      {links.map(({ href, text, current }) => (
        <a key={href} href={href} aria-current={current ? 'page' : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}
