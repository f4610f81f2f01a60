// The rows on many timers that fall due at once, against the emulator's limit.
import { now } from "../bots/clock.ts"
import { type Choice, chosen, TELEFECT_SQLITE } from "../contenders.ts"
import { table, whole } from "../table.ts"
import { interleave, roundsOf } from "../targets/rounds.ts"
import { atMost, Figures, type Findings, type Limit, type Row, under } from "../targets/rows.ts"
import { FIRST_CHAT, Stage } from "./stage.ts"

/** The emulator's, in messages a second. */
const LIMIT = 30
/** In seconds from the moment when the reminders fall due. */
const EARLY = 20
const END = 55
/** Live users stop this many seconds before the end, so that the last has more time than the target gives. */
const LAST_WAIT = 6

const FULL = { reminders: 3000, lead_ms: 8000 }
const SMOKE = { reminders: 150, lead_ms: 1000 }

/** Times are in seconds from the moment when the reminders fell due. */
interface Rush {
  readonly reminded: ReadonlyArray<number>
  readonly floods: ReadonlyArray<number>
  /** Of each live user, in milliseconds. Infinity for one who had no answer. */
  readonly waits: ReadonlyArray<number>
  readonly failures: ReadonlyArray<string>
}

const rush = (id: string, smoke: boolean): Promise<Rush> =>
  Stage.with({ id, round_trip: 40, flood_limits: true }, async (stage) => {
    const { reminders, lead_ms } = smoke ? SMOKE : FULL
    const { telegram } = stage
    const [due, due_date] = [now() + lead_ms, Date.now() + lead_ms]
    const texts = Array.from({ length: reminders }, (_, chat) => `remind ${due_date} ${chat}`)
    telegram.push(texts.map((text, chat) => ({ chat_id: FIRST_CHAT + chat, text })))
    // Its answer shows that the bot has come to the end of those.
    telegram.push([{ chat_id: FIRST_CHAT + reminders - 1, text: "set" }])

    const live = new Map<string, number>()
    const write = (): void => {
      const text = `live ${live.size}`
      live.set(text, now())
      telegram.push([{ chat_id: FIRST_CHAT + reminders + live.size, text }])
    }
    if (smoke) {
      await stage.until(() => telegram.floods.length > 0 || telegram.delivered.size > LIMIT, 30_000)
      write()
      await stage.settle(telegram.texts)
    } else {
      for (let second = 0; second < END - LAST_WAIT; second++) {
        // The tenths move on, so that users meet every phase of the limit's second.
        await stage.pass(due + second * 1000 + (second % 10) * 100 - now())
        write()
      }
      await stage.pass(due + END * 1000 - now())
    }

    const arrival = (text: string): number => telegram.delivered.get(text)?.at ?? Infinity
    const since = (at: number): number => (at - due) / 1000
    const reminded = texts.map(arrival).filter(Number.isFinite)
    const listed = await stage.bot.ask("undelivered")
    const checks: Array<[boolean, string]> = [
      [!smoke && arrival("set") > due, "The timers fell due before all were set, so the figures do not hold."],
      [telegram.floods.length > reminders, `${reminders} reminders drew ${telegram.floods.length} 429s.`],
      [listed.length > 0, `${listed.length} replies were listed, though a 429 leaves no doubt.`],
      [[...telegram.delivered.values()].some(({ copies }) => copies > 1), "A message came twice."],
      [smoke && reminded.length < reminders, `${reminded.length} of ${reminders} reminders came.`],
      [arrival("live 0") > Math.max(...reminded), "A live user waited behind every reminder."]
    ]
    return {
      reminded: reminded.map(since),
      floods: telegram.floods.map(since),
      waits: [...live].map(([text, at]) => arrival(text) - at),
      failures: checks.flatMap(([has_failed, words]) => (has_failed ? [words] : []))
    }
  })

const within = (times: ReadonlyArray<number>, from: number, to: number): number =>
  times.filter((at) => at >= from && at < to).length

const timeline = (rushes: ReadonlyArray<Rush>): string => {
  const column = (key: "reminded" | "floods") => (from: number) =>
    rushes.map((each) => whole(within(each[key], from, from + 5))).join(", ")
  return table<number>(
    { Seconds: (from) => `${from}–${from + 5}`, Reminders: column("reminded"), "429s": column("floods") },
    Array.from({ length: END / 5 }, (_, step) => step * 5)
  )
}

/** How fast reminders go out, how many 429s that draws, and how long live users wait meanwhile. */
export const reminderRows = async (choice: Choice): Promise<Findings> => {
  const results = await interleave(chosen([TELEFECT_SQLITE], choice), roundsOf(choice, 1), ({ id }) =>
    rush(id, choice.smoke)
  )
  const row = (measure: string, figure: (sample: Rush) => number): Row => ({
    measure: `${whole(FULL.reminders)} reminders: ${measure}`,
    ours: new Figures(results, figure).of(TELEFECT_SQLITE),
    by: "itself"
  })
  const span = (name: string, from: number, to: number, floods: Limit): Array<Row> => [
    {
      ...row(`delivered ${name}`, ({ reminded }) => within(reminded, from, to)),
      limit: { is: "at least", value: 0.8 * LIMIT * (to - from) }
    },
    row(`429s ${name}`, (each) => within(each.floods, from, to)),
    {
      ...row(`429s per delivery ${name}`, (each) => within(each.floods, from, to) / within(each.reminded, from, to)),
      digits: 2,
      limit: floods
    }
  ]
  const rushes = results.flatMap(({ samples }) => samples)
  return {
    rows: [
      ...span(`in the first ${EARLY} s`, 0, EARLY, under(0.5)),
      ...span(`in the next ${END - EARLY} s`, EARLY, END, atMost(0.1)),
      { ...row("worst wait of a live user, ms", ({ waits }) => Math.max(...waits)), limit: atMost(5000) }
    ],
    detail: timeline(rushes),
    failures: rushes.flatMap(({ failures }) => failures)
  }
}
