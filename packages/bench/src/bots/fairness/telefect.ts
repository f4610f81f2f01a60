import { runWorking } from "../working.ts"

await runWorking({ poll: { batch_size: 100 } })
