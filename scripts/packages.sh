#!/bin/sh
# Finds, and on request installs, the missing packages of groups in scripts/packages.
# Usage: packages.sh check|install GROUP...     The group "all" holds every package.
set -eu

table=$(cd "$(dirname "$0")" && pwd)/packages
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
# enter_private_apt [OPTION...]: make a scratch folder for them, and set $apt_options.
enter_private_apt() {
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	mkdir -p "$scratch/lists/partial" "$UNPACKED"
	cd "$scratch"
	apt_options="-qq -o Dir::State::Lists=$scratch/lists -o Dir::Cache=$scratch
		-o APT::Sandbox::User=$(id -un) $*"
}

# Prints MACHINE if that starts the proof of NAME:MACHINE, which then has a folder of its own.
folder_for() {
	awk -v package="$1" -v machine="${1#*:}" \
		'$1 == package && index($2, "+" machine "/") == 1 { print machine; exit }' "$table"
}

unpack_packages() (
	echo "Unpacking $* into $UNPACKED"
	machines=$(printf '%s\n' "$@" | cut -d : -f 2 | paste -s -d , -)
	enter_private_apt -o APT::Architectures="$machines"
	# shellcheck disable=SC2086 # $apt_options is a list
	{
		apt-get $apt_options update || true
		for package; do
			# The kernel's package is empty: it depends on the current version's.
			image=$(apt-cache $apt_options depends "$package" |
				awk '$1 == "Depends:" && $2 ~ /^linux-image-/ { print $2 }')
			apt-get $apt_options download "${image:-$package}"
			dpkg-deb --extract ./*.deb "$UNPACKED/$(folder_for "$package")"
			rm ./*.deb
		done
	}
)

# Prints one of apt's lists of sources, in either format, as a list for source packages.
for_source() {
	awk '$1 == "deb" { $1 = "deb-src" } $1 == "Types:" { $0 = "Types: deb-src" } { print }' "$1"
}

# shellcheck disable=SC2086 # $apt_options is a list
unpack_sources() (
	echo "Unpacking $* into $UNPACKED/src"
	enter_private_apt -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts=./parts
	mkdir -p parts "$UNPACKED/src"
	for list in /etc/apt/sources.list /etc/apt/sources.list.d/*; do
		[ ! -f "$list" ] || for_source "$list" >"parts/${list##*/}"
	done
	apt-get $apt_options update || true
	for package; do
		name=${package%:source}
		apt-get $apt_options source "$name" >/dev/null
		rm -rf "$UNPACKED/src/$name"
		mv "$name"-*/ "$UNPACKED/src/$name"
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
	if foreign=$(echo "$missing" | grep : | grep -v :source); then
		unpack_packages $foreign
	fi
	if sources=$(echo "$missing" | grep :source); then
		unpack_sources $sources
	fi
fi
