import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Stream } from "effect/Stream"
import { settle } from "../model/eventually.ts"
import { lazily, loaded } from "../model/lazily.ts"
import type { Provided } from "../model/rule.ts"

/** Takes one piece. The next is not asked for until its Effect has ended. */
export type Sink = (piece: unknown) => Effect.Effect<void>

/** Reads a source to its end. If that fails or is interrupted, the source is closed. */
export type Read = (sink: Sink) => Effect.Effect<void, unknown, Provided>

type Step = { readonly done?: boolean | undefined; readonly value?: unknown }

interface Cursor {
  next(): Step | PromiseLike<Step>
  return?(): unknown
}

const stepThrough = (open: () => Cursor): Read =>
  Effect.fnUntraced(function* (sink) {
    const cursor = open()
    const next = Effect.suspend(() => settle(cursor.next())) as Effect.Effect<Step, unknown>
    // Not waited for: a generator that is stuck in an await closes only once that has settled.
    const close = Effect.forkDetach(Effect.ignoreCause(Effect.suspend(() => settle(cursor.return?.()))), {
      startImmediately: true
    })
    const steps = Effect.gen(function* () {
      for (let step = yield* next; !step.done; step = yield* next) yield* sink(step.value)
    })
    yield* Effect.onError(steps, () => Effect.asVoid(close))
  })

// Unlike its iterator, which Safari lacks, a stream's reader can cancel a read that is under way.
const cursorOf = (stream: ReadableStream<unknown>): Cursor => {
  const reader = stream.getReader()
  return { next: () => reader.read(), return: () => reader.cancel() }
}

const streams = /* @__PURE__ */ lazily(() => import("./effect-stream.ts"))

const runStream =
  (stream: Stream<unknown, unknown, Provided>): Read =>
  (sink) =>
    Effect.flatMap(loaded(streams), ({ runForEach }) => runForEach(stream, sink))

/** The way to read a source. Nothing is read yet. Gives undefined for what is no source. */
export const readerOf = (source: unknown): Read | undefined => {
  if (typeof source === "string") return (sink) => sink(source)
  if (Predicate.hasProperty(source, "~effect/Stream")) return runStream(source as Stream<unknown, unknown, Provided>)
  if (Predicate.hasProperty(source, "getReader")) return stepThrough(() => cursorOf(source as ReadableStream))
  if (Predicate.hasProperty(source, Symbol.asyncIterator))
    return stepThrough(() => (source as AsyncIterable<unknown>)[Symbol.asyncIterator]())
  return Predicate.isIterable(source) ? stepThrough(() => source[Symbol.iterator]()) : undefined
}
