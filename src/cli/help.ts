export const HELP = `Check and generate passwords under the password policy in force.

Usage:
  ju-password                 Start the app.
  ju-password check [--kind account|eduroam] [--policy FILE]
                              Ask for a password without showing it, or read
                              one password a line from standard input.
  ju-password check --jsonl [--policy FILE]
                              Read one JSON object a line and write one a line.
  ju-password check --one [--username NAME] [--name NAME] [--kind ...]
                              Take all of standard input as one password. The
                              names default to Samba's SAMBA_CPS_ACCOUNT_NAME
                              and SAMBA_CPS_FULL_NAME.
  ju-password generate [--kind complex|passphrase|eduroam] [--lang sv|en]
                       [--count N] [--policy FILE]
                              Write new passwords, one a line.
  ju-password eduroam check [FILE] [--jsonl] [--policy FILE]
                              Say whether this computer's eduroam profiles
                              check the server. FILE is a Windows profile
                              export or an .eap-config to audit instead.
  ju-password eduroam policy [FILE] [--policy FILE]
                              Print the policy file's "wifi" section, from an
                              .eap-config or this computer's safe profile.
  ju-password policy [--policy FILE]
                              Print the policy in force as JSON.
  ju-password --self-test[=FILE]
                              Try what the app needs from this computer, and
                              print a report or write it to FILE.
  ju-password --help | --version

A password is never an argument. Without --policy, this computer's policy
applies if IT has set one. "check" answers in the language of --lang sv|en.

JSON lines (only "password" is required):
  in:  {"id": 1, "password": "...", "kind": "account", "otherPassword": "...",
        "user": {"username": "", "name": "", "personnummer": "", "phone": "",
        "words": []}}
  out: {"id": 1, "ok": false, "findings": [{"code": "too-short", "message":
        "..."}], "bits": 12.5}, or {"error": "..."} for a bad line

Exit status: 0 all passed, 1 some failed, 2 bad usage, line or policy file, or
nothing to check.`;
