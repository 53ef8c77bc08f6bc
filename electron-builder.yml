# Run through `npm run dist`. Signing comes from the environment: see docs/it.md.
appId: org.jupasswordhelper.app
artifactName: ${name}-${version}-${arch}.${ext}
directories:
  buildResources: assets/icons/installer
# The app has no updater.
publish: null

extraResources: [LICENSE, NOTICES.md]
# The binaries use Node-API, so they fit any Electron.
npmRebuild: false
electronLanguages: [sv, en]

asar: { smartUnpack: false }
asarUnpack: ['**/*.node']

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature, and Apple silicon runs nothing unsigned.
  resetAdHocDarwinSignature: true

# keytar and koffi are the only libraries that are not bundled, and need only a loader and a binary.
# Each system lists its own files, as ${platform} would be the system that builds.
win:
  files:
    - &built out/{main,preload,renderer,data,icons}/**
    - &keytar-sources '!node_modules/keytar/{build,script,src,node_modules}{,/**}'
    - '!node_modules/!(keytar|koffi|@koromix){,/**}'
    - '!node_modules/keytar/prebuilds/!(win32-${arch}){,/**}'
    - '!node_modules/@koromix/!(koffi-win32-${arch}){,/**}'
    - '!node_modules/@koromix/*/*/*.lib'
    - '!node_modules/koffi/!(src|index.cjs|package.json|LICENSE.txt){,/**}'
    - '!node_modules/koffi/src/koffi/!(src|index.cjs){,/**}'
    - '!node_modules/koffi/src/koffi/src/!(static.cjs){,/**}'
  # Besides every .exe.
  signExts: [.dll, .node]
  target:
    - { target: nsis, arch: x64 }
    - { target: msi, arch: x64 }
  icon: assets/icons/installer/windows.ico
  executableName: ju-password-helper
# For one user, with no administrator needed.
nsis:
  # An upgrade finds the old version by this id and the MSI's upgradeCode, so never change them.
  # By default both would follow appId.
  guid: 8bf8b2c9-31ee-59b3-8fe5-ec5bfdeb1008
  oneClick: true
  perMachine: false
  createDesktopShortcut: false
  include: assets/installer/uninstall.nsh
# For IT, to all users of a computer.
msi:
  upgradeCode: 1B54F9A9-954A-52D2-A735-AE7DFBA4455F
  oneClick: true
  perMachine: true
  runAfterFinish: false
  createDesktopShortcut: false

mac:
  files:
    - *built
    - *keytar-sources
    - &keytar-only '!node_modules/!(keytar){,/**}'
    - '!node_modules/keytar/prebuilds/!(darwin-${arch}){,/**}'
  # scripts/packaging/index.ts builds these for x64 and for arm64.
  target: [dmg, pkg]
  minimumSystemVersion: '13.0'
  icon: assets/icons/installer/mac.png
  category: public.app-category.utilities
  hardenedRuntime: true
  entitlements: &entitlements assets/installer/entitlements.plist
  entitlementsInherit: *entitlements
# For IT: always into /Applications, even if the user has a copy elsewhere.
pkg:
  isRelocatable: false
  allowAnywhere: false
  allowCurrentUserHome: false

linux:
  files:
    - *built
    - *keytar-sources
    - *keytar-only
    - '!node_modules/keytar/prebuilds/!(linux-${arch}){,/**}'
  target: [deb, AppImage]
  icon: assets/icons/installer/linux
  executableName: ju-password-helper
  syncDesktopName: true
  category: Utility;Security
  synopsis: Password checker, generator and guide
  maintainer: The JU Password Helper contributors
  desktop:
    entry:
      Name: JU Password Helper
      Name[sv]: JU Lösenordshjälp
      Keywords: password;eduroam;
      Keywords[sv]: lösenord;eduroam;
deb:
  packageCategory: utils
  depends:
    - libasound2t64 | libasound2
    - libgbm1
    - libgtk-3-0t64 | libgtk-3-0
    - libnotify4
    - libnss3
    - libsecret-1-0
    - libx11-xcb1
    - xdg-utils
  recommends: [gnome-keyring | kwallet6 | libkf5wallet-bin | keepassxc]
toolsets:
  # The static runtime. The default one needs libfuse2, and starts the app with --no-sandbox.
  appimage: 1.0.3
