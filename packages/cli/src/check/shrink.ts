import { type Script, send, type Step } from "./step.ts"
import type { Sighting, Trials } from "./trials.ts"

const MOST_TRIES = 60

const simpler = (step: Step): Array<Step> => {
  if (step.do === "tap" && step.times !== undefined)
    return [{ do: "tap", label: step.label }, ...(step.times > 2 ? [{ ...step, times: 2 }] : [])]
  if (step.do !== "send") return []
  const [bare] = /^\/\w+(?= )/.exec(step.text) ?? []
  return [
    ...(step.times !== undefined || step.as !== undefined ? [send(step.text)] : []),
    ...(bare === undefined ? [] : [{ ...step, text: bare }])
  ]
}

/** The scripts that are a little less than this one, the shortest first. */
function* lesser(script: Script): Generator<Script> {
  for (let size = script.length - 1; size >= 1; size = size > 3 ? Math.ceil(size / 2) : size - 1) {
    for (let at = 0; at + size <= script.length; at++) yield script.toSpliced(at, size)
  }
  for (const [at, step] of script.entries()) for (const other of simpler(step)) yield script.with(at, other)
}

/** Takes steps away for as long as the same fault shows. `is_repeatable` is false if it never showed again. */
export const shrink = async (
  trials: Trials,
  found: Sighting
): Promise<Sighting & { readonly is_repeatable: boolean }> => {
  const tried = new Set<string>()
  const showing = async (script: Script): Promise<Sighting | undefined> => {
    const text = JSON.stringify(script)
    if (tried.has(text) || tried.size >= MOST_TRIES) return undefined
    tried.add(text)
    const conversation = await trials.rehearse(script)
    const fault = conversation.faults.find(({ key }) => key === found.fault.key)
    return fault && { fault, conversation }
  }
  let best = found
  for (let before: Sighting | undefined; before !== best;) {
    before = best
    for (const script of lesser(best.conversation.steps)) {
      best = (await showing(script)) ?? best
      if (best !== before) break
    }
  }
  return { ...best, is_repeatable: best !== found || (await showing(found.conversation.steps)) !== undefined }
}
