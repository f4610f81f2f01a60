import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { setUp } from "../../../test/driver.ts"

it.effect("a checklist is sent and edited for a business account only", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, chat_id } = yield* setUp()
    const chat = emulator.business({ owner: emulator.user({ first_name: "Olga" }) })
    ann.send("Hi", { chat })
    const place = { chat_id, business_connection_id: chat.id }
    const task = { id: 1, text: "Tea" }
    const checklist = { title: "Buy", tasks: [task], others_can_add_tasks: true }
    expect(yield* refusal("send_checklist", { chat_id, checklist })).toContain("business")
    for (const [tasks, error] of [
      [[], "checklist must have at least 1 task"],
      [Array(31).fill(task), "checklist must have at most 30 tasks"],
      [[task, task], "TODO_ITEM_DUPLICATE"]
    ] as const) {
      expect(yield* refusal("send_checklist", { ...place, checklist: { ...checklist, tasks } })).toContain(error)
    }

    const sent = yield* call("send_checklist", { ...place, checklist })
    expect(sent.checklist).toEqual(checklist)
    const tasks = [{ id: 2, text: "<b>Hot</b> <code>tea</code>", parse_mode: "HTML" }]
    const edit = { ...place, message_id: sent.message_id, checklist: { title: "Buy", tasks } }
    expect((yield* call("edit_message_checklist", edit)).checklist?.tasks).toEqual([
      { id: 2, text: "Hot tea", text_entities: [{ type: "bold", offset: 0, length: 3 }] }
    ])
  })
)
