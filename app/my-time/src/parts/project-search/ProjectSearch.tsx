import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { nameIn, useLists, type Project } from '../../api/lists';
import { useRecentProjects } from '../../api/recent-projects';
import { isNamed, searchProjects } from '../../lib/project-search';
import { t } from '../../texts';
import { Popup } from './Popup';
import './project-search.css';
import { texts } from './texts';

interface Props {
  label: string;
  /** Undefined in a field that holds nothing itself, and reports every choice. */
  value: string | null | undefined;
  invalid?: boolean;
  /** Gets '' for no project. */
  onChange: (code: string) => void;
}

/** An open list. Without `typed` the field still shows the chosen project, and without `marked` the first counts. */
interface Search {
  typed?: string;
  marked?: string;
}

const [MOST_SHOWN, MOST_RECENT] = [100, 8];

/** A combobox that is one plain input until it opens, since a week has dozens of them. */
export function ProjectSearch({ label, value, invalid, onChange }: Props): ReactNode {
  const { projects } = useLists();
  const used = useRecentProjects();
  const [search, setSearch] = useState<Search>();
  const [id, field] = [useId(), useRef<HTMLInputElement>(null)];

  const offered = search ? projects.filter(({ code, retired }) => !retired || code === value) : [];
  const recent = used.filter((code) => offered.some((each) => each.code === code)).slice(0, MOST_RECENT);
  const found = searchProjects(offered, recent, search?.typed ?? '');
  const none: Project[] = search?.typed?.trim() ? [] : [{ code: '', name: t.common.noProject }];
  const options = [...none, ...found.filter(({ code }, index) => index < MOST_SHOWN || code === value)];
  const position = Math.max(
    0,
    options.findIndex(({ code }) => code === search?.marked),
  );
  const marked = search && options[position];
  // Whoever types a project and then presses a button means that project.
  const typed = search?.typed?.trim();
  const evident = typed === '' || (typed && (found.length === 1 || isNamed(found[0], typed))) ? options[0] : undefined;
  const markedId = marked && `${id}-${marked.code}`;
  useEffect(() => {
    if (markedId) document.getElementById(markedId)?.scrollIntoView({ block: 'nearest' });
  }, [markedId]);

  const open = (): void => setSearch({ marked: value ?? '' });
  const choose = (option?: Project): void => {
    setSearch(undefined);
    if (option && (value === undefined || option.code !== (value ?? ''))) onChange(option.code);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (event.nativeEvent.isComposing) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      const next = options.at((position + (key === 'ArrowDown' ? 1 : -1)) % options.length);
      if (search) setSearch({ ...search, marked: next?.code });
      else open();
    } else if (search && key === 'Tab') return choose(value === undefined ? undefined : marked);
    else if (search && key === 'Escape') choose();
    else if (search && key === 'Enter') {
      if (marked) choose(marked);
    } else return;
    // The key was for the list, not for a form or dialog around it.
    event.preventDefault();
    event.stopPropagation();
  };
  const isOpen = Boolean(search);
  useEffect(() => {
    // The next key starts a new search instead of adding to the name.
    if (!isOpen && document.activeElement === field.current) field.current?.select();
  }, [isOpen, value]);

  return (
    <>
      <input
        ref={field}
        className="picker project-search"
        role="combobox"
        aria-label={label}
        aria-invalid={invalid}
        aria-autocomplete="list"
        aria-expanded={Boolean(marked)}
        aria-controls={marked && id}
        aria-activedescendant={markedId}
        title={nameIn(projects, value ?? null)}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        placeholder={search || value === undefined ? texts.hint : '–'}
        value={search?.typed ?? nameIn(projects, value ?? null)}
        onFocus={({ target }) => target.select()}
        onClick={({ currentTarget }) => {
          if (search) return;
          currentTarget.select();
          open();
        }}
        onChange={({ target }) => setSearch({ typed: target.value })}
        onKeyDown={onKeyDown}
        onBlur={() => choose(value === undefined ? undefined : evident)}
      />
      {search && (
        <Popup anchor={field}>
          {marked && (
            <ul id={id} role="listbox" aria-label={label} tabIndex={-1}>
              {options.map((option) => (
                <li
                  key={option.code}
                  id={`${id}-${option.code}`}
                  role="option"
                  aria-selected={option === marked}
                  onClick={() => choose(option)}
                >
                  <span>{option.name}</span>{' '}
                  <span className="muted small">
                    {[option.number, recent.includes(option.code) && texts.recent].filter(Boolean).join(' · ')}
                  </span>
                </li>
              ))}
            </ul>
          )}
          <p role="status" className="muted small">
            {!marked ? texts.nothing : found.length > MOST_SHOWN && texts.more(found.length - MOST_SHOWN)}
          </p>
        </Popup>
      )}
    </>
  );
}
