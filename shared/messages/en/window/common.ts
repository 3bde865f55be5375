/** Words of the components that all screens share. */
export const common = {
  /** For numbers, dates and country names. */
  locale: 'en-GB',
  cancel: 'Cancel',
  close: 'Close',
  save: 'Save',
  copy: 'Copy',
  copyThe: (what: string) => `Copy ${what}`,
  copied: 'Copied',
  notCopied: 'Could not copy',
  command: 'command',
  hidden: 'Hidden',
  unknownCountry: 'Unknown country',
  unknownOperator: 'Unknown operator',
  claims: (domain: string) => `claims “${domain}”`,
  underPercent: (percent: string) => `<${percent}`,
  overPercent: (percent: string) => `>${percent}`,
  units: {
    kilobytes: (amount: string) => `${amount} kB/s`,
    megabytes: (amount: string) => `${amount} MB/s`,
  },
  proof: {
    verified: 'Verified',
    failed: 'Proof failed',
    unreachable: 'Could not check',
    unchecked: 'Not checked yet',
    none: 'No proof',
  },
};
