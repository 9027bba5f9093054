import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { ROOT } from '../../support/process';

const read = (file: string) => parse(readFileSync(path.join(ROOT, file), 'utf8'));

/** mta.yaml with an extension, read as the deployer would read the little that Tagwerk uses of it. */
export class Descriptor {
  private readonly mta = read('mta.yaml');

  /** `hosts` holds each module's host and port. */
  constructor(
    private readonly hosts: Record<string, string>,
    extension?: string,
  ) {
    const { modules = [], resources = [], extends: base = this.mta.ID } = extension ? read(extension) : {};
    expect(base).toBe(this.mta.ID);
    for (const { name, properties, ...more } of [...modules, ...resources]) {
      const own = this.named(name);
      Object.assign(own, more, { properties: { ...own.properties, ...properties } });
    }
  }

  /** The parameters of the one login service that both modules are bound to. */
  get login() {
    const [ofService, ofRouter] = ['tagwerk-srv', 'tagwerk'].map((module) =>
      this.named(module)
        .requires.map(({ name }: any) => this.named(name))
        .filter((each: any) => each?.active !== false && ['xsuaa', 'identity'].includes(each?.parameters.service)),
    );
    expect([ofService.length, ofRouter]).toEqual([1, ofService]);
    const { service, config, path: file } = ofService[0].parameters;
    return { service, config: { ...(file && read(file)), ...this.resolved(config, ofService[0]) } };
  }

  environment(name: string): Record<string, string> {
    const module = this.named(name);
    const groups = module.requires
      .filter(({ group }: any) => group)
      .map(({ name, group, properties }: any) => [group, JSON.stringify([this.resolved(properties, module, name)])]);
    return { ...this.resolved(module.properties, module), ...Object.fromEntries(groups) };
  }

  private named(name: string) {
    return [...this.mta.modules, ...this.mta.resources].find((each) => each.name === name);
  }

  private resolved(value: unknown, owner: any, required?: string): any {
    const host = this.hosts[owner.name];
    const known: any = { org: 'firma', space: 'prod', protocol: 'http', 'default-uri': host };
    known['default-url'] = `http://${host}`;
    const provided = (_all: string, from = required, key: string) => {
      expect(owner.requires.map(({ name }: any) => name)).toContain(from);
      const provider = this.mta.modules.find(({ provides }: any) => provides?.[0].name === from);
      return this.resolved(provider.provides[0].properties[key], provider);
    };
    return JSON.parse(
      JSON.stringify(value)
        .replace(/~\{(?:([\w-]+)\/)?([\w-]+)\}/g, provided)
        .replace(/\$\{([\w-]+)\}/g, (_all, key) => known[key]),
    );
  }
}
