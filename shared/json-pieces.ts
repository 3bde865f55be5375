/** In characters. One takes about a millisecond to make. */
const PIECE_LENGTH = 2 ** 16;
/** Items of a longer array are taken to be small, and are not looked into. */
const ITEMS_PER_PART = 100;

const isPlain = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

function* partsOf(value: unknown): Generator<string> {
  if (typeof value === 'string' && value.length > PIECE_LENGTH) {
    yield '"';
    // A surrogate pair that is cut in two is escaped in halves, which read back as the pair.
    for (let at = 0; at < value.length; at += PIECE_LENGTH)
      yield JSON.stringify(value.slice(at, at + PIECE_LENGTH)).slice(1, -1);
    yield '"';
  } else if (Array.isArray(value)) {
    const size = value.length > ITEMS_PER_PART ? ITEMS_PER_PART : 1;
    yield '[';
    for (let at = 0; at < value.length; at += size) {
      if (at > 0) yield ',';
      if (size === 1) yield* partsOf(value[at] ?? null);
      else yield JSON.stringify(value.slice(at, at + size)).slice(1, -1);
    }
    yield ']';
  } else if (isPlain(value)) {
    const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
    yield '{';
    for (const [at, [key, inner]] of entries.entries()) {
      yield `${at > 0 ? ',' : ''}${JSON.stringify(key)}:`;
      yield* partsOf(inner);
    }
    yield '}';
  } else yield JSON.stringify(value);
}

/** The JSON of plain data, made piece by piece: megabytes in one go would stall the process. */
export function* jsonPieces(value: object): Generator<string> {
  let piece = '';
  for (const part of partsOf(value)) {
    if (piece.length >= PIECE_LENGTH) {
      yield piece;
      piece = '';
    }
    piece += part;
  }
  yield piece;
}
