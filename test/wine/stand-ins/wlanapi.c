/*
 * A stand-in for Windows' Wi-Fi library. It is compiled against mingw's wlanapi.h, so the layouts
 * and signatures are the header's and not the app's. It checks arguments as Microsoft documents,
 * but validates no XML and has no radio. A test steers it through the folder that WLAN_STAND_IN
 * names: see ../support/wlan-service.ts.
 */
#include <windows.h>

#include <stdio.h>
#include <wlanapi.h>

#define CLIENT ((HANDLE)0x1122334455667788)
#define LONGEST 16384
#define MOST_PROFILES 16

static WLAN_NOTIFICATION_CALLBACK listener;

static void path_of(WCHAR *path, const WCHAR *name) {
  GetEnvironmentVariableW(L"WLAN_STAND_IN", path, MAX_PATH);
  wcscat(wcscat(path, L"\\"), name);
}

static DWORD setting(const WCHAR *section, const WCHAR *key) {
  WCHAR path[MAX_PATH] = L"", value[16];
  path_of(path, L"settings.ini");
  GetPrivateProfileStringW(section, key, L"0", value, 16, path);
  return wcstoul(value, NULL, 10);
}

static FILE *open_file(const WCHAR *name, const WCHAR *mode) {
  WCHAR path[MAX_PATH] = L"";
  path_of(path, name);
  return _wfopen(path, mode);
}

static void write_text(FILE *file, const WCHAR *text) { fwrite(text, 2, wcslen(text), file); }

static GUID guid_of(int adapter) {
  return (GUID){0xa1b2c300 + adapter, 0xd4e5, 0xf607, {0x80, 0, 2, 3, 4, 5, 6, 0xff}};
}

static int adapter_of(const GUID *guid) {
  for (int adapter = 0; guid && adapter < setting(L"service", L"adapters"); adapter++) {
    GUID known = guid_of(adapter);
    if (!memcmp(guid, &known, sizeof known)) return adapter;
  }
  return -1;
}

/* Records a call, then hangs, crashes or fails if the test or the arguments say so. */
static DWORD enter(const WCHAR *function, BOOL valid, const GUID *guid, DWORD flags,
                   const WCHAR *name, const WCHAR *xml) {
  if (!GetEnvironmentVariableW(L"WLAN_STAND_IN", NULL, 0)) return ERROR_SERVICE_NOT_ACTIVE;
  WCHAR numbers[64];
  wsprintfW(numbers, L"\x1f%u\x1f%d\x1f%u\x1f", GetCurrentProcessId(), adapter_of(guid), flags);
  const WCHAR *fields[] = {function, numbers, name ? name : L"", L"\x1f", xml ? xml : L"", L"\x1e"};
  FILE *log = open_file(L"calls.log", L"ab");
  for (int at = 0; at < ARRAYSIZE(fields); at++) write_text(log, fields[at]);
  fclose(log);

  if (setting(L"hang", function)) Sleep(INFINITE);
  if (setting(L"crash", function)) TerminateProcess(GetCurrentProcess(), STATUS_ACCESS_VIOLATION);
  return valid ? setting(L"fail", function) : ERROR_INVALID_PARAMETER;
}

static BOOL is_valid(HANDLE client, const GUID *guid, void *reserved) {
  return client == CLIENT && adapter_of(guid) >= 0 && !reserved;
}

/* A profile is a file named ADAPTER-NUMBER, with its name, a NUL and its XML. */
typedef struct {
  WCHAR key[16], name[LONGEST], *xml;
} Profile;

static BOOL load(Profile *profile, const GUID *guid, int number) {
  ZeroMemory(profile, sizeof *profile);
  wsprintfW(profile->key, L"%d-%d", adapter_of(guid), number);
  FILE *file = open_file(profile->key, L"rb");
  if (!file) return FALSE;
  fread(profile->name, 2, LONGEST - 2, file);
  fclose(file);
  profile->xml = profile->name + wcslen(profile->name) + 1;
  return TRUE;
}

/* If there is none, the key is that of the first free place. */
static BOOL find(Profile *profile, const GUID *guid, const WCHAR *name) {
  for (int number = 0; load(profile, guid, number); number++)
    if (!wcscmp(profile->name, name)) return TRUE;
  return FALSE;
}

PVOID WINAPI WlanAllocateMemory(DWORD size) {
  return VirtualAlloc(NULL, size, MEM_COMMIT, PAGE_READWRITE);
}

/* The pages go, so a read after this crashes. */
VOID WINAPI WlanFreeMemory(PVOID memory) { VirtualFree(memory, 0, MEM_RELEASE); }

DWORD WINAPI WlanOpenHandle(DWORD version, PVOID reserved, PDWORD agreed, PHANDLE client) {
  BOOL valid = version == 2 && !reserved && agreed && client;
  DWORD status = enter(L"WlanOpenHandle", valid, NULL, 0, NULL, NULL);
  if (!status) *agreed = version, *client = CLIENT;
  return status;
}

DWORD WINAPI WlanEnumInterfaces(HANDLE client, PVOID reserved, PWLAN_INTERFACE_INFO_LIST *list) {
  DWORD status = enter(L"WlanEnumInterfaces", client == CLIENT && !reserved, NULL, 0, NULL, NULL);
  if (status) return status;
  DWORD count = setting(L"service", L"adapters");
  *list = WlanAllocateMemory(sizeof **list + count * sizeof(WLAN_INTERFACE_INFO));
  (*list)->dwNumberOfItems = count;
  for (int adapter = 0; adapter < count; adapter++) {
    BOOL ready = adapter >= setting(L"service", L"notReady");
    (*list)->InterfaceInfo[adapter] = (WLAN_INTERFACE_INFO){
        guid_of(adapter), L"Stand-in",
        ready ? wlan_interface_state_disconnected : wlan_interface_state_not_ready};
  }
  return ERROR_SUCCESS;
}

DWORD WINAPI WlanGetProfileList(HANDLE client, const GUID *guid, PVOID reserved,
                                PWLAN_PROFILE_INFO_LIST *list) {
  DWORD status = enter(L"WlanGetProfileList", is_valid(client, guid, reserved), guid, 0, NULL, NULL);
  if (status) return status;
  *list = WlanAllocateMemory(sizeof **list + MOST_PROFILES * sizeof(WLAN_PROFILE_INFO));
  Profile profile;
  for (int number = 0; number < MOST_PROFILES && load(&profile, guid, number); number++) {
    WLAN_PROFILE_INFO *info = (*list)->ProfileInfo + (*list)->dwNumberOfItems++;
    wcscpy(info->strProfileName, profile.name);
    info->dwFlags = setting(profile.key, L"flags");
  }
  return ERROR_SUCCESS;
}

DWORD WINAPI WlanGetProfile(HANDLE client, const GUID *guid, LPCWSTR name, PVOID reserved,
                            LPWSTR *xml, DWORD *flags, PDWORD access) {
  DWORD status = enter(L"WlanGetProfile", is_valid(client, guid, reserved), guid, *flags, name, NULL);
  if (status) return status;
  Profile profile;
  if (!find(&profile, guid, name)) return ERROR_NOT_FOUND;
  if (setting(profile.key, L"unreadable")) return ERROR_ACCESS_DENIED;
  *xml = wcscpy(WlanAllocateMemory(2 * LONGEST), profile.xml);
  *flags = setting(profile.key, L"flags");
  *access = setting(profile.key, L"access");
  return ERROR_SUCCESS;
}

DWORD WINAPI WlanSetProfile(HANDLE client, const GUID *guid, DWORD flags, LPCWSTR xml,
                            LPCWSTR security, WINBOOL overwrite, PVOID reserved, DWORD *reason) {
  BOOL valid = is_valid(client, guid, reserved) && xml && reason;
  DWORD status = enter(L"WlanSetProfile", valid, guid, flags, NULL, xml);
  if (status) return status;
  WCHAR name[WLAN_MAX_NAME_LENGTH] = L"";
  const WCHAR *start = wcsstr(xml, L"<name>");
  if (!start) return ERROR_BAD_PROFILE;
  wcsncpy(name, start + 6, wcscspn(start + 6, L"<"));

  Profile profile;
  if (find(&profile, guid, name) && !overwrite) return ERROR_ALREADY_EXISTS;
  FILE *file = open_file(profile.key, L"wb");
  fwrite(name, 2, wcslen(name) + 1, file);
  write_text(file, xml);
  fclose(file);
  return *reason = ERROR_SUCCESS;
}

DWORD WINAPI WlanSetProfileEapXmlUserData(HANDLE client, const GUID *guid, LPCWSTR name,
                                          DWORD flags, LPCWSTR xml, PVOID reserved) {
  BOOL valid = is_valid(client, guid, reserved) && name && xml;
  DWORD status = enter(L"WlanSetProfileEapXmlUserData", valid, guid, flags, name, xml);
  Profile profile;
  return status ? status : find(&profile, guid, name) ? ERROR_SUCCESS : ERROR_NOT_FOUND;
}

DWORD WINAPI WlanRegisterNotification(HANDLE client, DWORD source, WINBOOL ignoreDuplicate,
                                      WLAN_NOTIFICATION_CALLBACK callback, PVOID context,
                                      PVOID reserved, PDWORD previous) {
  BOOL valid = client == CLIENT && callback && !reserved;
  DWORD status = enter(L"WlanRegisterNotification", valid, NULL, source, NULL, NULL);
  /* As without the user's consent to share their location. */
  if (source & WLAN_NOTIFICATION_SOURCE_MSM) return ERROR_ACCESS_DENIED;
  if (!status && source & WLAN_NOTIFICATION_SOURCE_ACM) listener = callback;
  return status;
}

static void notify(GUID guid, DWORD code, const WCHAR *name, WLAN_REASON_CODE reason) {
  WLAN_CONNECTION_NOTIFICATION_DATA data = {
      .dot11Ssid = {7, "eduroam"},
      .dot11BssType = dot11_BSS_type_infrastructure,
      .bSecurityEnabled = TRUE,
      .wlanReasonCode = reason,
  };
  if (name) wcscpy(data.strProfileName, name);
  listener(&(WLAN_NOTIFICATION_DATA){WLAN_NOTIFICATION_SOURCE_ACM, code, guid,
                                     name ? sizeof data : 0, name ? &data : NULL},
           NULL);
}

static GUID connecting_adapter;
static WCHAR connecting_profile[WLAN_MAX_NAME_LENGTH];

/* From a thread of its own, as in Windows. Only the last notice tells how this attempt ended. */
static DWORD WINAPI report_connection(void *unused) {
  const DWORD complete = wlan_notification_acm_connection_complete;
  const WLAN_REASON_CODE reason = setting(L"service", L"reason");
  const WLAN_REASON_CODE opposite = !reason;
  notify(connecting_adapter, complete, connecting_profile, opposite);
  notify(connecting_adapter, wlan_notification_acm_scan_complete, NULL, 0);
  notify(connecting_adapter, wlan_notification_acm_connection_start, connecting_profile, 0);
  notify(connecting_adapter, complete, L"Another network", opposite);
  notify(guid_of(9), complete, connecting_profile, opposite);
  if (!setting(L"service", L"silent")) notify(connecting_adapter, complete, connecting_profile, reason);
  return 0;
}

DWORD WINAPI WlanConnect(HANDLE client, const GUID *guid, const PWLAN_CONNECTION_PARAMETERS with,
                         PVOID reserved) {
  BOOL valid = is_valid(client, guid, reserved) && with->strProfile &&
               with->wlanConnectionMode == wlan_connection_mode_profile && !with->pDot11Ssid &&
               !with->pDesiredBssidList && with->dot11BssType == dot11_BSS_type_infrastructure;
  DWORD status = enter(L"WlanConnect", valid, guid, with->dwFlags, with->strProfile, NULL);
  if (status) return status;
  connecting_adapter = *guid;
  wcscpy(connecting_profile, with->strProfile);
  if (listener) CloseHandle(CreateThread(NULL, 0, report_connection, NULL, 0, NULL));
  return ERROR_SUCCESS;
}
