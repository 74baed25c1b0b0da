#!/bin/sh
# Makes a Debian package of the files installed in BUILD_DIR/deb.
# Usage: deb.sh BUILD_DIR VERSION SYSTEM     SYSTEM is what the compiler's -dumpmachine prints.
set -eu

build=$1
version=$2
system=$3
root=$build/deb
docs=$root/usr/share/doc/sedbox

debian_architecture() {
	case $system in
	x86_64-*) echo amd64 ;;
	i?86-*) echo i386 ;;
	aarch64-*) echo arm64 ;;
	arm*hf) echo armhf ;;
	arm*) echo armel ;;
	powerpc64le-*) echo ppc64el ;;
	*) echo "${system%%-*}" ;;
	esac
}

needed_library() {
	if grep -q 'ENABLE_STATIC 1' "$build/config.h"; then
		return
	elif grep -q /ld-musl- "$build/sedbox"; then
		echo musl
	else
		echo libc6
	fi
}

mkdir -p "$root/DEBIAN" "$docs"
gzip -9n "$root/usr/share/man/man1"/*.1
cp README "$docs"
{
	cat LICENSE
	# The package has no source, so it takes the notice to which LICENSE points.
	awk '/^ \*\// { exit } NR > 2 { print substr($0, 4) }' libbb/unicode_data.h
} >"$docs/copyright"

architecture=$(debian_architecture)
library=$(needed_library)
size=$(find "$root/usr" -type f -exec cat {} + | wc -c)
{
	echo "Package: sedbox"
	echo "Version: $version"
	echo "Architecture: $architecture"
	echo "Maintainer: ${DEB_MAINTAINER:-The sedbox contributors}"
	echo "Installed-Size: $((size / 1024 + 1))"
	[ -z "$library" ] || echo "Depends: $library"
	echo "Section: utils"
	echo "Priority: optional"
	echo "Description: small, fast sed for routers and initramfs images"
	echo " Run it as \"sedbox sed\", or through a link named sed. The package makes no"
	echo " such link, so the system's sed stays as it is."
} >"$root/DEBIAN/control"

chmod -R u=rwX,go=rX,ug-s "$root"
find "$root" -exec touch -d "@$SOURCE_DATE_EPOCH" {} +
dpkg-deb --root-owner-group -Zgzip --build "$root" "$build/sedbox_${version}_$architecture.deb"
