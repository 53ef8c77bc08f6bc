import type { EduroamFinish, KeepStatus, Occasion } from '../../../shared/eduroam';
import type { Secret } from '../../secrets/secret';
import type { GuideState, Run } from '../common/state';

/** What this computer's Wi-Fi says about the person, as it was when the password passed. */
export interface Situation {
  /** They have used eduroam before, so there is no need to ask. */
  isReturning: boolean;
  hasSettings: boolean;
  /** The audit found that this computer has no eduroam profile. */
  needsProfile: boolean;
}

/** Asks for the account password, to compare it with a typed one. */
export interface DistinctStep {
  name: 'distinct';
  password: Secret;
}

/** Asks whether this is a first time. Only a run that skipped the start page comes here. */
export interface OccasionStep {
  name: 'occasion';
  password: Secret;
  situation: Situation;
}

/** Says that the network's settings are missing, while the password is still unchanged. */
export interface SettingsStep {
  name: 'settings';
  password: Secret;
}

/** The portal has accepted the password, and the devices need it. */
export interface DevicesStep {
  name: 'devices';
  password: Secret;
  isOnADevice: boolean;
  /** Finishing would drop the password's only copy, so the person is being asked to confirm. */
  isAskingToFinish: boolean;
}

export interface EduroamRun extends Run<DistinctStep | OccasionStep | SettingsStep | DevicesStep> {
  occasion: Occasion | null;
  wasToldOfSettings: boolean;
  /** The generated password was replaced, since it resembled the account password by chance. */
  wasTooAlike: boolean;
  /**
   * The password last confirmed at the portal step, so that a mistaken confirmation can be undone.
   */
  accepted: Secret | null;
}

export interface EduroamGuideState extends GuideState<EduroamRun> {
  /** Outside the run, so that a keychain that fails after the run's end is still reported. */
  keep: { status: KeepStatus; request: object | null };
  /** What Home says of the errand that has just ended. */
  finished: EduroamFinish | null;
}

export const INITIAL_STATE: EduroamGuideState = {
  run: null,
  dropped: null,
  keep: { status: { phase: 'not-kept' }, request: null },
  finished: null,
};
