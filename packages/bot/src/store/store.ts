/** A key with its value, or with `undefined` for no value. */
export type StoreEntry = readonly [key: string, value: string | undefined]

/** The keys from `from` up to, but not including, `to`. */
export interface StoreRange {
  readonly from: string
  readonly to: string
  /** The most rows to give. */
  readonly limit: number
}

/** One transaction. */
export interface StoreCommit {
  /** What these keys must hold for it to go ahead. */
  readonly expect: ReadonlyArray<StoreEntry>
  /** Values to set, and keys to delete. No key comes twice. */
  readonly writes: ReadonlyArray<StoreEntry>
}

type AtOnceOrLater<A> = A | PromiseLike<A>

/**
 * One bot's rows: an ordered map from keys to values. A key is up to 512 characters of printable ASCII, and keys are in
 * the order of their bytes. A value is a JSON text of up to 4 MiB. A method that throws is called again after a pause.
 * If that cannot help, because the data is damaged, give the error `damaged: true` and a message that names the repair.
 */
export interface StoreConnection {
  get(key: string): AtOnceOrLater<string | undefined>
  /** The first rows of a range, in order. */
  scan(range: StoreRange): AtOnceOrLater<ReadonlyArray<readonly [key: string, value: string]>>
  /** Makes all the writes or none, durably. Gives `false`, having changed nothing, if an expectation does not hold. */
  commit(commit: StoreCommit): AtOnceOrLater<boolean>
  /**
   * Takes the right to run this bot, unless another connection has it. It lasts until `close`, or until the process
   * dies. The connection that has it may ask again, as it does after a failure.
   */
  claim(): AtOnceOrLater<boolean>
  close(): AtOnceOrLater<void>
}

/** Where bots keep their state and their unfinished work. Check your own with `checkStore` from `telefect/testing`. */
export interface Store {
  /**
   * `"everything"` if commits are atomic and durable, so that updates can be confirmed once they are in it. With
   * `"state"`, Telegram stays the inbox, and `expect` is always empty.
   */
  readonly keeps: "everything" | "state"
  /** Connects, and sets up whatever it needs. Each bot has rows of its own. */
  open(bot_id: number): AtOnceOrLater<StoreConnection>
}
