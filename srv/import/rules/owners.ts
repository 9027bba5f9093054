import { distinct } from '../../shared/collections';
import { PERSON_FIELDS, type Field } from './fields';
import { isForeign, nameIn, type Heading } from './heading';
import { isPlainName, looksLikeName } from './labels';
import type { Tab } from './layout';
import type { PersonList } from './person-list';
import { Fault, type SourceRow } from './source-row';
import { nameOf, type TimesheetFile } from './timesheet-file';

type Owner = string | Fault | undefined;

const MOST_TABS = 30;
const TITLED_NAME =
  /(?:zettel|nachweis|erfassung|[tT]imesheet)(?: für| von| for| of|:| [-–])? (\p{Lu}\p{Ll}+ \p{Lu}[\p{L}-]+)/u;

const titledNames = (texts: string[]): string[] => texts.flatMap((text) => TITLED_NAME.exec(text)?.[1] ?? []);

/** Says whose a row is: by its own cells, by the name above its header, or by its tab. */
export class Owners {
  private readonly known = new Map<Heading, Owner>();
  private readonly onTab = new Map<Tab, Owner>();
  /** The tabs on which a name stands alone in its cell. */
  private readonly withBareNames = new Set<Tab>();
  /** Whom the headings and tabs name, as far as they do. */
  private readonly named: Owner[];

  constructor(
    private readonly file: TimesheetFile,
    private readonly people: PersonList,
  ) {
    const owners = file.sheets.map(({ first, tab, used }) => {
      const owner = first && this.above(first.heading, tab);
      if (used || !first) return owner;
      // A sheet that is not read is a cover if a label on it names somebody, and it is no list of people.
      const isCover = nameIn(first.heading) && (this.oneOf(first.heading.texts) ?? owner) === owner;
      return isCover && typeof owner === 'string' ? owner : undefined;
    });
    this.named = distinct(owners.filter(Boolean));
  }

  /** Undefined if the file names nobody, so that the row is the caller's. */
  of(row: SourceRow): Owner {
    const { heading, tab } = row.layout;
    const own = this.file.namesPeople ? this.people.find(row) : undefined;
    if (own) return own;
    const column = this.file.namesPeople ? PERSON_FIELDS.find((field) => row.has(field)) : undefined;
    const above = !column && heading ? this.above(heading, tab) : undefined;
    if (!above && !this.file.namesPeople && this.named.length === 0) return undefined;
    // One name on the cover or the first month holds for the other months.
    const isShared = !this.file.namesPeople && this.named.length === 1 && isPlainName(tab.name ?? '');
    const owner = above ?? (isShared ? this.named[0] : new Fault(column ?? 'date', 'IMPORT_PERSON_MISSING'));
    if (heading && typeof owner === 'string') heading.owner = owner;
    return owner;
  }

  /** What looks like the name of somebody other than the caller, where the file gives its rows to nobody. */
  strangers(caller: string): string[] {
    if (this.file.namesPeople || this.named.length > 0) return [];
    const { sheets } = this.file;
    const names = sheets.flatMap(({ first, footing, tab, used }) =>
      used
        ? [tab.name ?? '', ...titledNames(first?.heading.texts ?? []), (footing && nameIn(footing)) ?? '']
        : [(first && nameIn(first.heading)) ?? ''],
    );
    const tabs = sheets
      .flatMap(({ used, tab: { name = '' } }) => (used && !isPlainName(name) ? name : []))
      .slice(0, MOST_TABS);
    // Where one tab has a first or a last name, so have the others.
    const halves = tabs.some((name) => this.people.sharing(name).length > 0) ? tabs : [];
    return distinct([...names.filter(looksLikeName), ...halves]).filter(
      (name) => !this.people.within(name).includes(caller) && !this.people.sharing(name).includes(caller),
    );
  }

  /** The ignored columns that name people, unless that is only the caller. */
  unreadColumns(caller: string): string[] {
    const columns = this.file.sheets.flatMap(({ layouts }) => layouts.flatMap(({ all }) => all));
    const naming = columns.filter(({ names, title }) => {
      if (!names || isForeign(title)) return false;
      const known = [...names].flatMap((name) => this.people.within(name));
      return known.length > 0 && (names.size > 1 || known[0] !== caller);
    });
    return distinct(naming.map(nameOf));
  }

  private above(heading: Heading, tab: Tab): Owner {
    if (this.known.has(heading)) return this.known.get(heading);
    const chain: Heading[] = [];
    for (let each: Heading | undefined = heading; each && !this.known.has(each); each = each.previous) chain.push(each);
    for (const each of chain.reverse()) {
      const own = this.labelled(each) ?? this.oneOf(each.texts);
      const before = each.previous && this.known.get(each.previous);
      if (own && each.texts.some((text) => looksLikeName(text) && this.people.within(text).length > 0))
        this.withBareNames.add(tab);
      this.known.set(
        each,
        each.previous ? (own ?? (before && (this.stranger(each, tab) ?? before))) : this.withTab(own, tab),
      );
    }
    return this.known.get(heading);
  }

  /** The rows below an unknown name are not those of the person above it. */
  private stranger({ texts }: Heading, tab: Tab): Owner {
    const name = [...titledNames(texts), ...(this.withBareNames.has(tab) ? texts : [])].find(looksLikeName);
    const found = name && this.people.find({ value: (field) => (field === 'name' ? name : '') });
    return found instanceof Fault ? new Fault('date', found.key, found.args, found.kind) : found;
  }

  /** A tab that was copied can still have the old name above its header. */
  private withTab(own: Owner, tab: Tab): Owner {
    if (!this.onTab.has(tab)) this.onTab.set(tab, this.oneOf([tab.name ?? '']));
    const named = this.onTab.get(tab);
    const differ = typeof own === 'string' && typeof named === 'string' && own !== named;
    return differ ? new Fault('date', 'IMPORT_PERSON_TWOFOLD', [tab.name ?? '']) : (own ?? named);
  }

  private labelled(heading: Heading): Owner {
    const { person } = heading;
    const by = (...fields: Field[]): Owner =>
      this.people.find({ value: (field) => (fields.includes(field) ? (person[field] ?? '') : '') });
    const name = nameIn(heading) ?? '';
    const byName = by('name', 'firstName', 'lastName', 'user');
    const found = [
      by('login'),
      by('personnelNumber'),
      byName instanceof Fault ? (this.oneOf([name]) ?? this.people.shortFor(name) ?? byName) : byName,
    ];
    const [login, other] = distinct(found.filter((each) => typeof each === 'string'));
    if (other) return new Fault('date', 'IMPORT_PERSON_TWOFOLD', [name]);
    // A number or an address does not overrule a name that is somebody else's, unless two people share that name.
    const doubt =
      found[2] instanceof Fault && found[2].key !== 'IMPORT_PERSON_AMBIGUOUS' && !found[0] ? found[2] : undefined;
    const fault = doubt ?? (login ? undefined : (found.findLast(Boolean) as Fault | undefined));
    return fault ? new Fault('date', fault.key, fault.args, fault.kind) : login;
  }

  private oneOf(texts: string[]): Owner {
    const found = distinct(texts.flatMap((text) => this.people.within(text)));
    if (found.length <= 1) return found[0];
    return new Fault('date', 'IMPORT_PERSON_AMBIGUOUS', [
      texts.find((text) => this.people.within(text).length > 0) ?? '',
      found.length,
    ]);
  }
}
