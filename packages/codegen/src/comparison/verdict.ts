import { CodegenError } from "../error.ts"
import type { Claims } from "./claims.ts"
import type { Difference } from "./differences.ts"

/** Reports how two parses agree. It fails on a difference with no explanation, and on an explanation with no difference. */
export function judge(ours: Claims, theirs: Claims, differences: ReadonlyArray<Difference>): string {
  const subjects = [...new Set([...ours.keys(), ...theirs.keys()])]
  const disputed = subjects.filter((subject) => ours.get(subject) !== theirs.get(subject))
  const explained = differences.map((difference) => ({
    difference,
    excused: disputed.filter((subject) => {
      const claim = ours.get(subject)
      const inScope = difference.subjects?.includes(subject) ?? true
      return inScope && claim !== undefined && difference.theirs(claim) === theirs.get(subject)
    })
  }))

  const unexplained = disputed
    .filter((subject) => !explained.some(({ excused }) => excused.includes(subject)))
    .map(
      (subject) => `${subject}: ours is ${ours.get(subject) ?? "absent"}, theirs is ${theirs.get(subject) ?? "absent"}`
    )
  const stale = explained.flatMap(({ difference: { subjects, explanation }, excused }) => {
    if (subjects === undefined) return excused.length === 0 ? [`No longer occurs: ${explanation}`] : []
    return subjects
      .filter((subject) => !excused.includes(subject))
      .map((subject) => `No longer occurs at ${subject}: ${explanation}`)
  })
  if (unexplained.length + stale.length > 0) {
    const problems = [...unexplained, ...stale].map((problem) => `  ${problem}`)
    const fix = "Check that both are of one release; then fix the parser, or update comparison/differences.ts."
    throw new CodegenError(["The parses disagree:", ...problems, fix].join("\n"))
  }
  return [
    `The parses agree on ${subjects.length - disputed.length} claims and differ on purpose in ${disputed.length}:`,
    ...explained.map(({ difference, excused }) => `  ${excused.length} × ${difference.explanation}`)
  ].join("\n")
}
