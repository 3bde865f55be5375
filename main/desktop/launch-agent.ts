import { APP_ID } from './app-id.ts';

const string = (text: string) =>
  `<string>${text.replace(/[&<>\r]/g, (found) => `&#${found.charCodeAt(0)};`)}</string>`;

/** See launchd.plist(5). A login item would be simpler, but macOS gives it no arguments. */
export function launchAgent(command: readonly string[], folder: string): string {
  const entries = {
    Label: string(APP_ID),
    AssociatedBundleIdentifiers: string(APP_ID),
    ProgramArguments: `<array>${command.map(string).join('')}</array>`,
    WorkingDirectory: string(folder),
    RunAtLoad: '<true/>',
    LimitLoadToSessionType: string('Aqua'),
    // Any other kind of job is throttled.
    ProcessType: string('Interactive'),
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<plist version="1.0"><dict>',
    ...Object.entries(entries).map(([key, value]) => `  <key>${key}</key>${value}`),
    '</dict></plist>',
    '',
  ].join('\n');
}
