export { type InitData, verifyInitData, type VerifyInitDataOptions } from "./init-data.ts"
export { type LoginData, verifyLoginData, type VerifyLoginDataOptions } from "./login-data.ts"
export { VerificationError, type VerificationErrorReason } from "./verification-error.ts"
