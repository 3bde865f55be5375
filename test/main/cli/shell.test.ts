import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLEAN_FLAGS, cleanChoices } from '../../../main/cli/clean/flags.ts';
import { COMMANDS } from '../../../main/cli/commands.ts';
import { parseCommonOptions } from '../../../main/cli/common-options.ts';
import { parseFlags } from '../../../main/cli/flags.ts';
import { commandHelp } from '../../../main/cli/help.ts';
import { runWinnow } from '../../support/run-winnow.ts';
import { scratchFolder } from '../../support/scratch.ts';

const choicesOf = (line) =>
  cleanChoices(parseFlags(line.split(' ').filter(Boolean), CLEAN_FLAGS, 'clean').flags);

test.each([
  ['', { policy: { conditions: ['Empty', 'NoEmail'], scope: 'exits', strictNodes: null } }],
  [
    '--level=strict --strict-nodes 0 --dry_run',
    { policy: { conditions: ['Empty', 'NoEmail', 'NotGood'], strictNodes: false }, dryRun: true },
  ],
  [
    '--contact notgood,Empty --scope ALL',
    { policy: { conditions: ['Empty', 'NotGood'], scope: 'all' } },
  ],
  ['--level 0', { off: true }],
  ['--level 0 --bad_nodes list.yaml', { off: false, policy: { conditions: [] } }],
])('clean %s', (line, choices) => {
  expect(choicesOf(line)).toMatchObject(choices);
});

test.each([
  ['--level 4', 'one of: 0, 1, 2, 3'],
  ['--level', 'needs a value'],
  ['--level --watch', 'needs a value'],
  ['--levle 1', 'Did you mean --level?'],
  ['--bad_on Empty,Nomail', 'Empty, NoEmail, NotGood'],
  ['--level 1 --bad_on Empty', 'cannot be used together'],
  ['--dry-run=no', 'takes no value'],
  ['--wait_boot 1e3', 'a number from 0'],
  ['--password secret', 'WINNOW_CONTROL_PASSWORD'],
])('clean %s is a usage error', (line, advice) => {
  expect(() => choicesOf(line)).toThrow(advice);
});

test('the old tools’ spellings of the common options work', () => {
  const old = [
    '--proxy_ctl',
    '9051',
    '--proxy-host',
    '::1',
    '--proxy_port',
    '9150',
    '--https_cafile',
    '',
    '--timeout',
    '2.5',
  ];
  expect(parseCommonOptions(old)).toMatchObject({
    control: '9051',
    socks: '[::1]:9150',
    caFile: undefined,
    timeoutMs: 2500,
  });
  expect(() => parseCommonOptions(['--proxy_host', 'tor.example'])).toThrow('not looked up');
  expect(() => parseCommonOptions(['--doh', 'http://resolver.example/'])).toThrow('https');
});

test('every command’s help names each of its flags', async () => {
  for (const [name, load] of Object.entries(COMMANDS)) {
    const { command } = await load();
    const help = commandHelp(name, command, {}).join('\n');
    for (const flag of [...Object.keys(command.flags), 'control'])
      expect(help).toContain(`--${flag}`);
  }
});

test('exit codes and JSON tell a usage error from a failure', async () => {
  const control = ['--control', join(scratchFolder(), 'none'), '--json'];
  const [help, typo, absent] = await Promise.all(
    [
      ['help', 'clean'],
      [...control, 'stauts'],
      [...control, 'status'],
    ].map((args) => runWinnow(args)),
  );
  expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining('Usage: winnow clean') });
  expect(typo).toMatchObject({ code: 2, json: { error: { next: 'Did you mean "status"?' } } });
  expect(absent).toMatchObject({
    code: 1,
    json: { error: { code: 'no-tor' } },
    stderr: expect.stringContaining('Open Tor Browser'),
  });
});
