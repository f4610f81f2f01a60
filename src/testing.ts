export type {
  ApiCall as LoggedCall,
  Bot as EmulatedBot,
  EmulatedBusiness,
  EmulatedChannel,
  EmulatedGroup,
  Emulator,
  EmulatorEvent,
  EmulatorOptions,
  Fault,
  InlineSearch,
  Payment,
  Tap,
  UserOptions
} from "../packages/emulator/src/index.ts"
export * from "../packages/testing/src/index.ts"
