/** Does one part of the test, and says how it went. */
export const step = async <A>(name: string, work: () => Promise<A>): Promise<A> => {
  const result = await work().catch((error: unknown) => {
    console.error(`FAILED  ${name}`)
    throw error
  })
  console.log(`ok  ${name}`)
  return result
}
