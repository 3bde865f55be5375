import { nullIfUnavailable, type TorControl } from '../tor/control.ts';

/** More than keep-alives and failed handshakes come to. */
const SIGN_OF_WORK = 32 * 1024;
/** Browsing is traffic too, so traffic alone keeps a wait going only for this much. */
const MOST_TRAFFIC = 8 * 2 ** 20;

/**
 * A wait for tor that ends only when nothing has happened for a while. On a slow link one document
 * takes minutes, and the bytes that tor reads are then the only sign of progress.
 */
export class Patience {
  private until = 0;
  private read: { atProgress: number; atLastSign: number } | null = null;

  constructor(
    private readonly tor: Pick<TorControl, 'getInfo'>,
    private quietMs: number,
  ) {
    this.progressed();
  }

  /** Something that was waited for has happened. */
  progressed(quietMs = this.quietMs): void {
    this.quietMs = quietMs;
    this.until = Date.now() + quietMs;
    this.read = null;
  }

  async hasRunOut(): Promise<boolean> {
    const bytes = Number(await this.tor.getInfo('traffic/read').catch(nullIfUnavailable)) || 0;
    const read = (this.read ??= { atProgress: bytes, atLastSign: bytes });
    if (bytes - read.atLastSign >= SIGN_OF_WORK && bytes - read.atProgress <= MOST_TRAFFIC) {
      read.atLastSign = bytes;
      this.until = Date.now() + this.quietMs;
    }
    return Date.now() >= this.until;
  }
}
