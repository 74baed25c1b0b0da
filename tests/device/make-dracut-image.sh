#!/bin/sh
# Runs the real dracut with the module under ./prefix and any others named, and unpacks the image in
# ./image. The module is linked into a copy of dracut's folder, so the system's is left alone.
set -eu

PATH=$PATH:/usr/sbin:/sbin
rm -rf dracut image
cp -R /usr/lib/dracut dracut
ln -s "$PWD/prefix/share/sedbox/dracut" dracut/modules.d/99sedbox

dracutbasedir=$PWD/dracut dracut --force --conf /dev/null --confdir "$PWD/prefix" --tmpdir "$PWD" \
	--no-kernel --no-hostonly --no-early-microcode --no-compress \
	--modules "base sedbox $*" "$PWD/initrd" 0.0-test
mkdir image
cpio --quiet --extract --directory image <initrd
