import "@telefect/panes/theme.css"
import "./page/page.css"
import "./page/dialog.css"
import { render } from "preact"
import { App } from "./page/app.tsx"
import { Runner } from "./runner/runner.ts"

render(<App runner={new Runner()} />, document.getElementById("app")!)
