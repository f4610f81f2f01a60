import type * as Redacted from "effect/Redacted"
import { type InitData, type LoginData, type VerificationError, verifyInitData, verifyLoginData } from "telefect"
import { signInitData } from "telefect/testing"
import type { MiniApp, WebAppData } from "telefect/api"
import { expectTypeOf } from "vitest"

declare const headers: Headers
declare const bot_token: string | Redacted.Redacted<string> | undefined
declare const error: VerificationError
declare const app: MiniApp.WebApp

// Verifying.
expectTypeOf(verifyInitData(headers.get("x"), { bot_token, max_age: "1 hour" })).resolves.toEqualTypeOf<InitData>()
expectTypeOf(verifyInitData("", { bot_id: 1, environment: "test" })).resolves.toEqualTypeOf<InitData>()
expectTypeOf(verifyLoginData({ id: 1 }, { bot_token })).resolves.toEqualTypeOf<LoginData>()
expectTypeOf<InitData["user"]>().toEqualTypeOf<MiniApp.WebAppUser | undefined>()
expectTypeOf<InitData>().not.toHaveProperty("hash")
if (error.reason._tag === "Expired") expectTypeOf(error.reason.auth_date).toEqualTypeOf<number>()
expectTypeOf<Extract<VerificationError["reason"], { _tag: "MissingField" }>["field"]>().toEqualTypeOf<string>()
// @ts-expect-error a token or an id, not both
void verifyInitData("", { bot_token: "", bot_id: 1 })
// @ts-expect-error a token has no environment
void verifyInitData("", { bot_token: "", environment: "test" })
// @ts-expect-error only the text can be verified
void verifyInitData(app.initDataUnsafe, { bot_token })
// @ts-expect-error an id needs a key
void signInitData({}, { bot_id: 1 })

// Events.
app.onEvent("invoiceClosed", function ({ status }) {
  expectTypeOf(status).toEqualTypeOf<"paid" | "cancelled" | "failed" | "pending">()
  expectTypeOf(this).toEqualTypeOf<MiniApp.WebApp>()
})
app.onEvent(
  "biometricAuthRequested",
  (event) => event.isAuthenticated && expectTypeOf(event.biometricToken).toBeString()
)
// @ts-expect-error not an event
app.onEvent("invoiceOpened", () => {})
// @ts-expect-error this event brings nothing
app.onEvent("themeChanged", (event: object) => event)

// Methods and callbacks.
expectTypeOf(
  app.MainButton.setText("Pay")
    .showProgress()
    .onClick(() => {})
).toEqualTypeOf<MiniApp.BottomButton>()
app.CloudStorage.getKeys((_, keys) => expectTypeOf(keys).toEqualTypeOf<Array<string> | null | undefined>())
app.LocationManager.getLocation((at) => expectTypeOf(at?.altitude).toEqualTypeOf<number | null | undefined>())
app.showPopup({ message: "Sure?", buttons: [{ type: "ok" }] } as const)
app.showScanQrPopup({}, () => true)
app.showScanQrPopup({}, () => {})
app.setHeaderColor(app.backgroundColor)
// @ts-expect-error not a style
app.HapticFeedback.impactOccurred("hard")
// @ts-expect-error the callback is required
app.CloudStorage.getItem("key")
// @ts-expect-error it is read-only
app.MainButton.type = "secondary"

// Data.
expectTypeOf(app.initDataUnsafe.auth_date).toEqualTypeOf<number | undefined>()
expectTypeOf<WebAppData["data"]>().toEqualTypeOf<Parameters<MiniApp.WebApp["sendData"]>[0]>()
