import type { DsData } from 'dns-packet';
import type { TorHttp } from '../tor-http.ts';
import { DnsFault } from './dns-fault.ts';
import { askResolver, type Route } from './doh.ts';
import { Validator } from './validator.ts';

/** Validated DNS through tor, for one batch of look-ups: zone keys are kept as long as it is. */
export class SecureDns {
  /** Each has its own validator, so that one resolver's lie cannot spoil the other's answers. */
  private resolvers: { url: URL; validator: Validator }[];

  constructor(
    private readonly http: TorHttp,
    urls: readonly URL[],
    anchors: readonly DsData[],
    now: () => number,
  ) {
    this.resolvers = urls.map((url) => ({ url, validator: new Validator(anchors, now) }));
  }

  /** The TXT records at `name`, from the first resolver that can prove them, or a `DnsFault`. */
  async texts(name: string, route: Route): Promise<string[]> {
    const faults: DnsFault[] = [];
    for (const resolver of this.resolvers) {
      try {
        return await resolver.validator.texts(name.toLowerCase(), (question) =>
          askResolver(this.http, resolver.url, question, route),
        );
      } catch (error) {
        if (!(error instanceof DnsFault)) throw error;
        faults.push(error);
        // It goes last, so that later look-ups do not each wait for a resolver that is down.
        if (error.kind === 'unreachable')
          this.resolvers = [...this.resolvers.filter((other) => other !== resolver), resolver];
      }
    }
    throw faults.reduce((chosen, fault) => (chosen.kind === 'unproven' ? chosen : fault));
  }
}
