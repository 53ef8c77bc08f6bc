#!/usr/bin/env bash
# Sets up the namespaces that eduroam.ts has made. All of it ends with this process.
set -euo pipefail
if [ $$ != 1 ] || [ -n "$(ip -o link show up)" ]; then
  echo 'This must run in fresh namespaces. Use: npm run test:eduroam' >&2
  exit 1
fi
USER_ID=4321
umask 022

# A folder that is not open to everyone is copied, so that its own rights stay as they are.
share() {
  if [ -n "$(find "$1" -maxdepth 0 -perm -o=rx)" ]; then
    mount --bind "$1" "$2"
  else
    cp --archive "$1/." "$2"
    chmod -R a+rX "$2"
  fi
}

# The user may be shut out of the folders that these lie in.
mount -t tmpfs -o mode=755 tmpfs /run
runtime=/run/lab/cache/ju-password-helper/$(basename "$RUNTIME")
mkdir -p /run/{dbus,systemd/{seats,sessions,users,machines}} "$runtime" \
  /run/lab/{bin,project,results,pki,log,schemas,etc,etc-work,packages}
touch /run/lab/bin/node
mount --bind "$NODE" /run/lab/bin/node
share "$RUNTIME" "$runtime"
share "$PROJECT" /run/lab/project
mount --bind "$RESULTS" /run/lab/results
mount --bind "$PACKAGES" /run/lab/packages
chown -R $USER_ID /run/lab/results

# Debian testing's NetworkManager gets that Debian's /usr, for its libraries, plugins and helpers.
# It comes first on the PATH. wpa_supplicant stays this Debian's.
if [ "$DEBIAN_RELEASE" = testing ]; then
  mkdir /run/lab/testing
  mount --bind -o ro "$TESTING_ROOT/usr" /run/lab/testing
  cat >/run/lab/bin/NetworkManager <<'END'
#!/bin/sh -e
[ -n "${HAS_OWN_MOUNTS:-}" ] || HAS_OWN_MOUNTS=1 exec unshare --mount "$0" "$@"
mount --bind /usr/lib/NetworkManager/system-connections /run/lab/testing/lib/NetworkManager/system-connections
mount --rbind /run/lab/testing /usr
exec /usr/sbin/NetworkManager "$@"
END
  chmod +x /run/lab/bin/NetworkManager
fi

mount -t overlay overlay -o lowerdir=/run/lab/packages/usr:/usr /usr
mount -t overlay overlay -o lowerdir=/etc,upperdir=/run/lab/etc,workdir=/run/lab/etc-work /etc
mount -t tmpfs tmpfs /tmp
mkdir -p /etc/NetworkManager /etc/polkit-1/rules.d
for folder in /var/lib /etc/NetworkManager /usr/lib/NetworkManager/system-connections; do
  mount -t tmpfs -o mode=755 tmpfs $folder
done
mkdir /var/lib/{NetworkManager,polkit-1} /etc/NetworkManager/system-connections
# With /sys read-only, NetworkManager does not wait for udev.
mount -t tmpfs tmpfs /sys
mount -t sysfs -o ro sysfs /sys
dbus-uuidgen --ensure=/etc/machine-id
glib-compile-schemas --targetdir=/run/lab/schemas /usr/share/glib-2.0/schemas 2>/dev/null

echo "staff-member:x:$USER_ID:$USER_ID::/tmp:/bin/sh" >>/etc/passwd
echo "staff-member:x:$USER_ID:" >>/etc/group
# Stand-ins for logind: the user has a session, and the rights that Debian gives one at the desk.
printf 'STATE=active\nSESSIONS=1\nACTIVE_SESSIONS=1\nONLINE_SESSIONS=1\n' >/run/systemd/users/$USER_ID
cat >/etc/polkit-1/rules.d/00-desk.rules <<'END'
polkit.addRule(function (action) {
  if (/\.NetworkManager\.(network-control|settings\.modify\.own)$/.test(action.id)) return 'yes';
});
END

# A cable stands in for the radio. Its far end is out of NetworkManager's sight.
ip link set lo up
ip netns add far
ip link add cable type veth peer name port netns far
ip -n far link set port up

cat >/etc/NetworkManager/NetworkManager.conf <<'END'
[main]
plugins=keyfile
dns=none
rc-manager=unmanaged
systemd-resolved=false
hostname-mode=none
no-auto-default=*
[connectivity]
enabled=false
[device]
match-device=interface-name:cable
managed=1
END

# The packages' own bus policies, with no service started on demand.
sed -E -e '/servicehelper|servicedirs|<syslog|<fork|<pidfile/d' \
  -e 's|<includedir>system.d</includedir>|<includedir>/usr/share/dbus-1/system.d</includedir><includedir>/run/lab/packages/etc/dbus-1/system.d</includedir>|' \
  /usr/share/dbus-1/system.conf >/run/lab/bus.conf

cd /run/lab/project
exec node --import tsx scripts/test-systems/eduroam/main.ts $USER_ID "$@"
