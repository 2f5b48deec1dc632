/**
 * Properties that only the runtime's own code uses, and only by writing out their names. None is a name that Node
 * or JavaScript has too, and none shows in an error or in a wrapper's `$fields`. A test holds them to that.
 */
export const PRIVATE_NAMES: readonly string[] = `
  supertype attributes sealedAs $super Instance OrdinaryInstance identity answerMissing missingName sliceOf
  places bound covers valueAt setValue setSlot initialCount iteratorOf firstSlot moved expected slotFrom slots after
  rehash findString findOther direct findNumber link others noteValue unlink homeOf lastStringSlot findShortString
  isHashed maxHashedLength linkHashed bits cells scanned gaps forget slotOf findWithoutIndex append holdsEntry makeRoom newMap
  callSites isTraced missingMethod note hasOverflowed frames role depth isOnStack body isFinished caller frame
  left rest room realm fiber isAborting hasTransferred urgentRoot
  writeLine writeError arguments print flush output writeCount startBuffering isTerminal publish memory header
  result made unfilled complete pair pairForeign foreignClasses jsFaces wrenFaces foreignObjects wrapperPrototypes
  isClosed hasUnseenEnd searched findLineFeed takeEnd hasLine takeByte takeLine waiters fillLater
  addCompletion turnStart endTurn sleepers deadline wakeDue
  defineAll convertVariables runningIn names cell declare host exact maxCalls scheduled startTask currentTask resume wrapJs
  refusesJs jsModules loadModule frameTables modules allowStack metaSender heldModules enter task pendingWaits awaited
  ending hasFailed stackSizeMb tune
  file column functionName wrenFile engineSite site origin report hint
`
  .trim()
  .split(/\s+/);
