#!/bin/sh
# Finds, and on request installs, the missing packages of groups in scripts/packages.
# Usage: packages.sh check|install GROUP...     The group "all" holds every package.
set -eu

table=$(dirname "$0")/packages

is_present() {
	case $1 in
	/*)
		# shellcheck disable=SC2086 # wildcards are meant to expand
		ls -d $1
		;;
	*) PATH=$PATH:/usr/sbin:/sbin command -v "$1" ;;
	esac >/dev/null 2>&1
}

missing_from() {
	awk -v groups=" $* " '!/^#/ {
		for (i = 3; i <= NF; i++)
			if (groups == " all " || index(groups, " " $i " ")) {
				print $1, $2
				next
			}
	}' "$table" | while read -r package proof; do
		is_present "$proof" || printf ' %s' "$package"
	done
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

install_packages() {
	if ! command -v apt-get >/dev/null; then
		echo "No apt-get here. Install your system's counterparts of these packages: $*" >&2
		return
	fi
	echo "Installing $*"
	# One unreachable source fails the update, though the others may hold all that is needed.
	as_root apt-get -qq update || true
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq -o DPkg::Lock::Timeout=300 install --no-install-recommends "$@"
}

action=$1
shift
missing=$(missing_from "$@")
[ -n "$missing" ] || exit 0

if [ "$action" = install ]; then
	# shellcheck disable=SC2086 # one word for each package
	install_packages $missing
else
	echo "Missing packages:$missing. 'make deps-all' installs them." >&2
	exit 1
fi
