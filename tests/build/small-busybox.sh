#!/bin/sh
# Builds a small static BusyBox on musl from Debian's source, with its own sed, in a new folder.
# Usage: small-busybox.sh FOLDER COMPILER
set -eu

settings='STATIC LFS BUSYBOX SHOW_USAGE FEATURE_VERBOSE_USAGE FEATURE_PREFER_APPLETS
	FEATURE_SH_STANDALONE ASH ASH_CMDCMD ECHO FIND FEATURE_FIND_EXEC GREP SED XARGS'

rm -rf "$1"
cp -R "$UNPACKED/src/busybox" "$1"
cd "$1"
make allnoconfig
for name in $settings; do
	echo "CONFIG_$name=y"
done >wanted
# The first value of a setting counts.
cat .config >>wanted
mv wanted .config
yes '' | make oldconfig
make -j"$(nproc)" CC="$2"
