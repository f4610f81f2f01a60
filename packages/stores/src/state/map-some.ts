const AT_ONCE = 16

/** Maps a few items at a time. Nothing is left running when it rejects. */
export const mapSome = async <A, B>(items: ReadonlyArray<A>, map: (item: A) => Promise<B>): Promise<Array<B>> => {
  const results: Array<B> = []
  for (let start = 0; start < items.length; start += AT_ONCE) {
    for (const outcome of await Promise.allSettled(items.slice(start, start + AT_ONCE).map(map))) {
      if (outcome.status === "rejected") throw outcome.reason
      results.push(outcome.value)
    }
  }
  return results
}
