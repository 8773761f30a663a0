# This file makes the folder a project of its own, which `npm run test:platforms` installs.
lockfileIncludeTarballUrl: false
pmOnFail: ignore
updateNotifier: false
# Their scripts put in place the binaries that come as optional dependencies.
onlyBuiltDependencies:
  - bun
  - deno
  - workerd
