# This file makes the folder a project of its own, which `npm run test:platforms` installs.
lockfileIncludeTarballUrl: false
pmOnFail: ignore
updateNotifier: false
# Jest needs no build of its file watcher.
ignoredBuiltDependencies:
  - '@parcel/watcher'
# The install scripts of these packages link a binary that comes as an optional dependency.
onlyBuiltDependencies:
  - bun
  - deno
  - workerd
