/** A Promise that knows whether anyone awaited it. Its rejection is never an unhandled one. */
export class Watched<A> extends Promise<A> {
  static override readonly [Symbol.species]: PromiseConstructor = Promise
  watched = false

  /** Calls `ignored` if it rejects before anyone has awaited it. */
  static of<A>(source: Promise<A>, ignored: (error: unknown) => void = () => {}): Watched<A> {
    const promise = new Watched<A>((resolve) => resolve(source))
    Promise.prototype.then.call(promise, undefined, (error: unknown) => promise.watched || ignored(error))
    return promise
  }

  // oxlint-disable-next-line unicorn/no-thenable
  override then<B = A, C = never>(
    onValue?: ((value: A) => B | PromiseLike<B>) | null,
    onError?: ((error: unknown) => C | PromiseLike<C>) | null
  ): Promise<B | C> {
    this.watched = true
    return super.then(onValue, onError)
  }
}
