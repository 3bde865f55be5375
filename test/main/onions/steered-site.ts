import { until } from '../../network/until.ts';

/** Relays that the Strict level excludes, in two groups with none in common. */
export const UNACCOUNTABLE = ['wrongCert', 'redirected', 'endlessSite', 'unsignedDns', 'forgedDns'];
export const OTHER_UNACCOUNTABLE = ['noContact', 'noEmail', 'hostileText', 'emailOnly', 'impostor'];

/** An onion site that picks its introduction points among the relays named. */
export async function startSteeredSite(network, nicknames) {
  const tor = await network.startClient({ torrc: ['UseEntryGuards 0', 'VanguardsLiteEnabled 0'] });
  const control = await tor.openControl();
  await control.send('SETEVENTS HS_DESC');
  const count = (action) => control.events.filter((e) => e.startsWith(`HS_DESC ${action} `)).length;

  async function publish(key, allowed) {
    const others = network.relays.filter(({ nickname }) => !allowed.includes(nickname));
    await control.send(`SETCONF ExcludeNodes=${others.map((relay) => relay.fingerprint).join()}`);
    control.events.length = 0;
    const reply = await control.send(`ADD_ONION ${key} Port=80 Flags=Detach`);
    await until(
      'the site to publish',
      () =>
        count('CREATED') >= 2 &&
        count('UPLOADED') > 0 &&
        count('UPLOADED') + count('FAILED') >= count('UPLOAD'),
    );
    return reply.map((line) => line.slice(line.indexOf('=') + 1));
  }

  const [id, key] = await publish('NEW:ED25519-V3', nicknames);
  return {
    id,
    address: `${id}.onion`,
    async rotateTo(next) {
      await control.send(`DEL_ONION ${id}`);
      await publish(key, next);
    },
  };
}
