import { HARD_TEXTS } from "./answers.ts"
import { mayAsk, surelyAsks } from "./screen.ts"
import { isCommand, type Script, send, type Step } from "./step.ts"
import { type Chart, isRetry, type Spot } from "./walk.ts"

const PHOTO: Step = { do: "attach", what: "photo" }
const STICKER: Step = { do: "attach", what: "sticker" }

const waysOn = (spot: Spot): Array<Spot> => spot.children.filter(({ path }) => !isCommand(path.at(-1)))

const leavesOf = (spot: Spot): Array<Spot> => (waysOn(spot).length === 0 ? [spot] : waysOn(spot).flatMap(leavesOf))

const isEnd = ({ screen }: Spot): boolean => !mayAsk(screen) && screen.labels.length === 0

const endsOf = (spot: Spot): Array<Spot> => waysOn(spot).flatMap((next) => (isEnd(next) ? [next] : endsOf(next)))

/** The known ways on from a spot, the longest first: to where a dialog ends, or else as far as they go. */
const restsFrom = (spot: Spot): Array<Script> => {
  const ends = endsOf(spot)
  return (ends.length > 0 ? ends : leavesOf(spot))
    .map(({ path }) => path.slice(spot.path.length))
    .sort((a, b) => b.length - a.length)
}

const onward = (spot: Spot): Script => restsFrom(spot)[0]!

const isTyped = (step: Step | undefined): boolean => step?.do === "send" && !isCommand(step)

const tapsAt = ({ screen }: Spot, times?: number): Array<Step> =>
  screen.labels.slice(0, 6).map((label) => ({ do: "tap", label, ...(times && { times }) }))

/** What breaks real bots, as scripts for the bot on this chart, by the name of the attack. The likeliest come first. */
export const attacksOn = (
  { spots: all, commands, openers }: Chart,
  can_restart: boolean
): Map<string, Array<Script>> => {
  const spots = all.filter((spot) => !isRetry(spot))
  const start = send("/start")
  const plain = commands.filter((command) => !command.includes(" "))
  const with_buttons = spots.filter(({ screen }) => screen.labels.length > 0)
  const asking = spots.filter((spot) => mayAsk(spot.screen) || waysOn(spot).some(({ path }) => isTyped(path.at(-1))))
  const mid_flow = [...new Set([...asking, ...with_buttons])]
  const escape: Step = { do: "escape", commands: openers.slice(0, 3) }

  // What is typed early in a form often does its harm in the summary.
  const answering = (text: string, way: number): Array<Script> =>
    asking.flatMap((spot) => {
      const rest = restsFrom(spot)[way]
      return rest === undefined ? [] : [[...spot.path, send(text), ...rest.slice(isTyped(rest[0]) ? 1 : 0)]]
    })
  const hardText = (text: string): Array<Script> => [
    [send(text)],
    ...answering(text, 0),
    ...plain.map((command) => [send(`${command} ${text}`.slice(0, 4096))]),
    [{ do: "search", query: text.slice(0, 256) }],
    ...answering(text, 1)
  ]

  return new Map<string, Array<Script>>([
    [
      "a way out of every screen",
      spots.filter(({ screen }) => openers.length > 0 || surelyAsks(screen)).map(({ path }) => [...path, escape])
    ],
    ["a command sent twice", plain.map((text) => [start, { do: "send", text, times: 2 }])],
    ["commands before /start", commands.map((command) => [send(command)])],
    [
      "a command in mid-flow",
      [...new Set(["/start", "/cancel", ...plain])].flatMap((command) =>
        mid_flow.map((spot) => [...spot.path, send(command), ...onward(spot).slice(0, 2)])
      )
    ],
    [
      "text where a tap is expected",
      with_buttons.map((spot) => [...spot.path, send("hello"), ...onward(spot).slice(0, 1)])
    ],
    [
      "a photo where text is expected",
      [PHOTO, STICKER].flatMap((step) => asking.map((spot) => [...spot.path, step, ...onward(spot).slice(1)]))
    ],
    ["triple taps", with_buttons.flatMap((spot) => tapsAt(spot, 3).map((tap) => [...spot.path, tap]))],
    [
      "buttons from an abandoned flow",
      with_buttons.flatMap((spot) =>
        [[send("/cancel"), start], onward(spot)].flatMap((away) =>
          tapsAt(spot).map((tap) => [...spot.path, ...away, tap])
        )
      )
    ],
    [
      "a restart in mid-flow",
      can_restart
        ? mid_flow.flatMap((spot) =>
            waysOn(spot)
              .slice(0, 2)
              .map(({ path }): Script => [...spot.path, { do: "restart" }, path.at(-1)!])
          )
        : []
    ],
    ...Object.entries(HARD_TEXTS).map(([name, text]) => [name, hardText(text)] as [string, Array<Script>]),
    [
      "admin commands from a non-admin",
      (["member", "admin"] as const).flatMap((as) => plain.map((text): Script => [{ do: "send", text, as }]))
    ],
    [
      "empty and long inline queries",
      ["", " ", "x".repeat(256), "9".repeat(256)].map((query) => [{ do: "search", query }, { do: "pick" }])
    ]
  ])
}
