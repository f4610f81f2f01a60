export {
  generateInitDataKeys,
  signInitData,
  type SignInitDataOptions,
  signLoginData
} from "../packages/content/src/mini-apps/sign.ts"
export type {
  ApiCall as LoggedCall,
  Bot as EmulatedBot,
  BotOptions,
  BotProfile,
  BusinessOptions,
  CallbackAnswer,
  ChannelOptions,
  DirectMessagesOptions,
  Draft,
  EmulatedBusiness,
  EmulatedChannel,
  EmulatedDirectMessages,
  EmulatedGroup,
  EmulatedTelegram,
  EmulatedUser,
  EmulatorEvent,
  EmulatorOptions,
  Fault,
  GroupOptions,
  InlineAnswer,
  InlineSearch,
  MessageQuery,
  Payment,
  Tap,
  Topic,
  UserOptions
} from "../packages/emulator/src/index.ts"
export * from "../packages/testing/src/index.ts"
