import { BookOpen, ChevronDown, Download, Link, Moon, Send, Sun, Trash2, Unplug } from "lucide-preact"
import type { VNode } from "preact"
import { drafts, examplePrograms, findProgram, isDraft, type Program } from "../programs/shelf.ts"
import icon from "./icon.svg"
import type { OpenProgram } from "./use-program.ts"
import type { Theme } from "./use-theme.ts"

export type DialogName = "share" | "export" | "telegram" | "delete"

interface Props {
  readonly open: OpenProgram
  readonly theme: Theme
  readonly is_real: boolean
  readonly onDialog: (name: DialogName) => void
  readonly onDisconnect: () => void
  readonly onTheme: () => void
}

const is_under_site = /\/playground\/(index\.html)?$/.test(location.pathname)

const options = (label: string, programs: ReadonlyArray<Program>) =>
  programs.length > 0 && (
    <optgroup label={label}>
      {programs.map(({ key, title }) => (
        <option key={key} value={key}>
          {title}
        </option>
      ))}
    </optgroup>
  )

interface ToolProps {
  readonly label: string
  readonly icon: typeof Link
  readonly is_icon_only?: boolean
  readonly is_disabled?: boolean
  readonly onClick: () => void
}

const Tool = ({ label, icon: Icon, is_icon_only, is_disabled, onClick }: ToolProps) => (
  <button
    type="button"
    class="button page-quiet"
    title={label}
    aria-label={label}
    disabled={is_disabled ?? false}
    onClick={onClick}
  >
    <Icon size={16} />
    {!is_icon_only && <span>{label}</span>}
  </button>
)

/** The name, the choice of program, and the tools. */
export const TopBar = ({ open, theme, is_real, onDialog, onDisconnect, onTheme }: Props): VNode => {
  const { program } = open
  return (
    <header class="page-bar">
      <h1>
        <img src={icon} alt="" width={24} height={24} />
        <span>
          Telefect <small>Playground</small>
        </span>
      </h1>
      <div class="page-picker">
        <select
          aria-label="Examples and drafts"
          value={program.key}
          onChange={(event) => open.open(findProgram(event.currentTarget.value) ?? program)}
        >
          {options("From a link", program.key === "link" ? [program] : [])}
          {options("Examples", examplePrograms)}
          {options("Your drafts", drafts())}
        </select>
        <ChevronDown size={15} />
      </div>
      {isDraft(program) && <Tool label="Delete draft" icon={Trash2} is_icon_only onClick={() => onDialog("delete")} />}
      <div class="page-tools">
        <Tool label="Share" icon={Link} onClick={() => onDialog("share")} />
        <Tool label="Export" icon={Download} onClick={() => onDialog("export")} />
        {is_real ? (
          <Tool label="Disconnect" icon={Unplug} onClick={onDisconnect} />
        ) : (
          <Tool
            label="Real Telegram"
            icon={Send}
            is_disabled={program.trust === "unread"}
            onClick={() => onDialog("telegram")}
          />
        )}
        {is_under_site && (
          <a class="button page-quiet" href="../" title="Docs" aria-label="Docs">
            <BookOpen size={16} />
            <span>Docs</span>
          </a>
        )}
        <Tool
          label={theme === "dark" ? "Light theme" : "Dark theme"}
          icon={theme === "dark" ? Sun : Moon}
          is_icon_only
          onClick={onTheme}
        />
      </div>
    </header>
  )
}
