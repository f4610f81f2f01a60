/**
 * Whether a name fits a pattern in which `*` stands for any characters and `?` for one, in any letter case. Users choose
 * the names, so this takes care never to backtrack further than the last star, as a RegExp would.
 */
export const fitsGlob = (glob: string, name: string): boolean => {
  const pattern = Array.from(glob.toLowerCase())
  const text = Array.from(name.toLowerCase())
  let at = 0
  let star = -1
  let resume = 0
  for (let index = 0; index < text.length;) {
    if (pattern[at] === "*") {
      star = at++
      resume = index
    } else if (pattern[at] === "?" || pattern[at] === text[index]) {
      at++
      index++
    } else if (star >= 0) {
      at = star + 1
      index = ++resume
    } else return false
  }
  return pattern.slice(at).every((char) => char === "*")
}

/** The globs that `*.{jpg,png}` stands for. */
export const expandBraces = (glob: string): Array<string> => {
  const group = /\{([^{}]*)\}/.exec(glob)
  if (group === null) return [glob]
  const [before, after] = [glob.slice(0, group.index), glob.slice(group.index + group[0].length)]
  return group[1]!.split(",").flatMap((choice) => expandBraces(before + choice.trim() + after))
}
