// What the bots of `crash` and `fairness` do with a message, whichever library they are written with.
import { setTimeout as sleep } from "node:timers/promises"
import { answer } from "./harness.ts"

/** Works on "<number> <milliseconds>" for that long, and gives its two replies. */
export const twoReplies = async (text: string, count?: number): Promise<Array<string>> => {
  const [number, ms] = text.split(" ")
  if (ms !== "0") await sleep(Number(ms))
  return [1, 2].map((part) => `${number} ${part} ${count ?? "-"}`)
}

let jobs = 0
let most_jobs = 0
answer("most_jobs_at_once", () => most_jobs)

/** Gives a text back: after a second if it is a job, and otherwise at once. */
export const jobOrEcho = async (text: string): Promise<string> => {
  if (!text.startsWith("job")) return text
  most_jobs = Math.max(most_jobs, ++jobs)
  await sleep(1000)
  jobs--
  return text
}
