import { writeFileSync } from "node:fs"
import { methodsPage, PAGE } from "./methods-page.ts"

writeFileSync(PAGE, methodsPage())
