#!/bin/sh
# Finds, and on request installs, the missing packages of groups in scripts/packages.
# Usage: packages.sh check|install GROUP...     The group "all" holds every package.
set -eu

table=$(dirname "$0")/packages
: "${UNPACKED:?names the folder for packages that are unpacked, not installed}"

is_present() {
	case $1 in
	+*) is_present "$UNPACKED/${1#+}" ;;
	/*)
		# shellcheck disable=SC2086 # wildcards are meant to expand
		(IFS= && ls -d $1)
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
		is_present "$proof" || echo "$package"
	done
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# One unreachable source fails an update, though the others may hold all that is needed.
install_packages() {
	echo "Installing $*"
	as_root apt-get -qq update || true
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 \
		install --no-install-recommends --no-remove "$@"
}

# Private package lists let any user fetch for other machines, and leave the system's apt alone.
unpack_packages() (
	echo "Unpacking $* into $UNPACKED"
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	mkdir -p "$scratch/partial" "$UNPACKED"
	cd "$scratch"
	machines=$(printf '%s\n' "$@" | cut -d : -f 2 | paste -s -d , -)
	apt_options="-qq -o Dir::State::Lists=$scratch -o Dir::Cache=$scratch
		-o APT::Architectures=$machines -o APT::Sandbox::User=$(id -un)"
	# shellcheck disable=SC2086 # $apt_options is a list
	{
		apt-get $apt_options update || true
		for package; do
			# The kernel's package is empty: it depends on the current version's.
			image=$(apt-cache $apt_options depends "$package" |
				awk '$1 == "Depends:" && $2 ~ /^linux-image-/ { print $2 }')
			apt-get $apt_options download "${image:-$package}"
		done
	}
	for archive in *.deb; do
		dpkg-deb --extract "$archive" "$UNPACKED"
	done
)

action=$1
shift
missing=$(missing_from "$@")
[ -n "$missing" ] || exit 0

# shellcheck disable=SC2086 # one word for each package
if [ "$action" = check ]; then
	echo "Missing packages:" $missing "('make deps-all' installs them)" >&2
	exit 1
elif ! command -v apt-get >/dev/null; then
	echo "No apt-get here. Install your system's counterparts of:" $missing >&2
else
	if native=$(echo "$missing" | grep -v :); then
		install_packages $native
	fi
	if foreign=$(echo "$missing" | grep :); then
		unpack_packages $foreign
	fi
fi
