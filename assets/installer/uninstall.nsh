# Removes what the app and the installer left in the user's Windows. An upgrade also runs the
# uninstaller, and must keep these.
!macro customUnInstall
  ${ifNot} ${isUpdated}
    # Electron registers this for notifications, under the id in src/main/desktop/platform.ts.
    DeleteRegKey HKCU "Software\Classes\CLSID\{A3E9FA2C-28E1-40A5-AF3C-24A9C5A7137D}"
    # Start at login, and Task Manager's switch for it.
    DeleteRegValue HKCU "Software\Microsoft\Windows\CurrentVersion\Run" "${APP_ID}"
    DeleteRegValue HKCU "Software\Microsoft\Windows\CurrentVersion\Explorer\StartupApproved\Run" "${APP_ID}"
    # A copy of the installer, kept for an updater that the app does not have.
    RMDir /r "$LOCALAPPDATA\ju-password-helper-updater"
  ${endIf}
!macroend
