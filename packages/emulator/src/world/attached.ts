/**
 * State that one feature keeps about the world, a bot, a chat or a person, made when it is first asked for. It lets the
 * feature's own module hold its state, so that those types do not grow with every feature.
 */
export const attached = <Owner extends object, State>(initial: (owner: Owner) => State): ((owner: Owner) => State) => {
  const states = new WeakMap<Owner, State>()
  return (owner) => {
    if (!states.has(owner)) states.set(owner, initial(owner))
    return states.get(owner)!
  }
}
