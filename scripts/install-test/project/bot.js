import * as telefect from "telefect"
import start from "./rules.cjs"

await start(telefect)
