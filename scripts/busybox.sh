#!/bin/sh
# Builds a copy of a BusyBox tree, in BUILD_DIR/busybox, with sedbox as its sed.
# Usage: busybox.sh BUILD_DIR TREE COMPILER CROSS_COMPILE     The last two may be empty.
set -eu

build=$1
tree=$2
compiler=$3
prefix=$4
copy=$build/busybox
ours=$build/busybox-sed
: "${MAKE:=make}"

fail() {
	echo "$1" >&2
	exit 1
}

# Prints the value of a string in the tree's configuration.
setting() {
	awk -F '"' -v name="CONFIG_$1=" '$1 == name { print $2 }' "$copy/.config"
}

# Prints a command so that it also works from another folder.
absolute() {
	case ${1%% *} in
	[!/]*/*) printf '%s\n' "$PWD/$1" ;;
	*) printf '%s\n' "$1" ;;
	esac
}

in_copy() {
	"$MAKE" -C "$copy" "$@"
}

copy_tree() {
	[ -f "$tree/editors/sed.c" ] || fail "BUSYBOX must name the folder of BusyBox's source"
	case $(cd "$tree" && pwd -P)/ in
	"$(cd "$build" && pwd -P)/busybox/"*) fail "BUSYBOX must be outside $copy, which is made anew" ;;
	esac
	rm -rf "$copy"
	cp -pR "$tree/." "$copy"
	[ -f "$copy/.config" ] || in_copy defconfig >/dev/null
	if ! grep -qx CONFIG_SED=y "$copy/.config"; then
		grep -v '^# CONFIG_SED is' "$tree/.config" >"$copy/.config"
		echo CONFIG_SED=y >>"$copy/.config"
	fi
}

# BusyBox needs the kernel's headers, which Debian's compilers for musl do not look for.
add_kernel_headers() {
	if ! echo '#include <linux/types.h>' | eval "$compiler -E -" >/dev/null 2>&1; then
		machine=$(eval "$compiler -print-multiarch")
		for folder in "/usr/$machine/include" "/usr/include/$machine" /usr/include; do
			compiler="$compiler -idirafter $folder"
		done
	fi
}

# With STATIC, the allocator's arena would lie in every BusyBox process. BusyBox decides the linking.
build_object() {
	sysroot=$(setting SYSROOT)
	mkdir -p "$ours"
	awk -f scripts/config.awk -v changes=STATIC=n Config.in "$build/.config" >"$ours/.config"
	"$MAKE" O="$ours" CC="$compiler${sysroot:+ --sysroot=$sysroot}" CROSS_COMPILE="$prefix" \
		CFLAGS="$(setting EXTRA_CFLAGS) ${CFLAGS-}" lib
	cp "$ours/sedbox.o" "$copy/editors/sedbox.o_shipped"
}

# BusyBox learns of an applet from comments in its source file. Only those are kept.
describe_applet() {
	grep -E '^//(config|applet):' "$tree/editors/sed.c"
	# shellcheck disable=SC2016
	echo '//kbuild:lib-$(CONFIG_SED) += sedbox.o'
	echo '//usage:#define sed_trivial_usage "[OPTION]... {[-e] SCRIPT | -f FILE} [FILE]..."'
	printf '%s\n' '//usage:#define sed_full_usage "\n\n"' \
		'//usage:	"Run a script on each line of the FILEs, or of stdin. This sed is sedbox.\n"'
	awk -F '\t+' 'NR == FNR { on[$0]; next } $1 == "-" || ("CONFIG_" $1 "=y") in on {
		printf "//usage:\t\"\\n\\t%s\"\n", $2
	}' "$ours/.config" contrib/busybox/usage
}

copy_tree
prefix=$(absolute "${prefix:-$(setting CROSS_COMPILER_PREFIX)}")
compiler=$(absolute "${compiler:-${prefix}gcc}")
add_kernel_headers
build_object
describe_applet >"$copy/editors/sed.c"
in_copy CC="$compiler" CROSS_COMPILE="$prefix" </dev/null
