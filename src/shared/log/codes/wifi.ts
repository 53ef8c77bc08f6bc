/** `src/wifi`: NetworkManager, the Windows Wi-Fi service and settings files. */
export const EVENTS = ['wifi.call-failed'] as const;

export const STATUSES = [] as const;
